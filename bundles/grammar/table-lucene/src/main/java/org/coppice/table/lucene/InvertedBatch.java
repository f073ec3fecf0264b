package org.coppice.table.lucene;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.KnnVectorsReader;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PointsReader;
import org.apache.lucene.codecs.StoredFieldsReader;
import org.apache.lucene.codecs.TermVectorsReader;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.EmptyDocValuesProducer;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.LeafMetaData;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.VectorEncoding;
import org.apache.lucene.index.VectorSimilarityFunction;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.Version;
import org.jspecify.annotations.Nullable;

/**
 * Documents that are already inverted, as a reader that {@link IndexWriter#addIndexes} copies into
 * a segment. This spares Lucene the hashing and sorting of millions of distinct terms.
 */
final class InvertedBatch extends CodecReader {
  private final Contents contents;
  private final SortedMap<String, Inversion> fields;
  private final FieldInfos infos;

  InvertedBatch(Contents contents, Map<String, Inversion> fields) {
    this.contents = contents;
    this.fields = new TreeMap<>(fields);
    List<FieldInfo> list = new ArrayList<>();
    list.add(info(Fields.CONTENT, 0, IndexOptions.NONE, DocValuesType.BINARY));
    for (String name : this.fields.keySet()) {
      list.add(info(name, list.size(), IndexOptions.DOCS, DocValuesType.NONE));
    }
    this.infos = new FieldInfos(list.toArray(new FieldInfo[0]));
  }

  private static FieldInfo info(String name, int number, IndexOptions index, DocValuesType values) {
    boolean omitNorms = index != IndexOptions.NONE;
    return new FieldInfo(
        name,
        number,
        false,
        omitNorms,
        false,
        index,
        values,
        -1,
        new HashMap<>(),
        0,
        0,
        0,
        0,
        VectorEncoding.FLOAT32,
        VectorSimilarityFunction.EUCLIDEAN,
        false,
        false);
  }

  @Override
  public FieldsProducer getPostingsReader() {
    return new FieldsProducer() {
      @Override
      public Iterator<String> iterator() {
        return fields.keySet().iterator();
      }

      @Override
      public @Nullable Terms terms(String field) {
        return fields.get(field);
      }

      @Override
      public int size() {
        return fields.size();
      }

      @Override
      public void checkIntegrity() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public DocValuesProducer getDocValuesReader() {
    return new EmptyDocValuesProducer() {
      @Override
      public BinaryDocValues getBinary(FieldInfo field) {
        return contents.values();
      }

      @Override
      public void checkIntegrity() {}
    };
  }

  @Override
  public StoredFieldsReader getFieldsReader() {
    return new StoredFieldsReader() {
      @Override
      public void document(int document, StoredFieldVisitor visitor) {}

      @Override
      public StoredFieldsReader clone() {
        return this;
      }

      @Override
      public void checkIntegrity() {}

      @Override
      public void close() {}
    };
  }

  @Override
  public FieldInfos getFieldInfos() {
    return infos;
  }

  @Override
  public LeafMetaData getMetaData() {
    return new LeafMetaData(Version.LATEST.major, Version.LATEST, null, false);
  }

  @Override
  public int numDocs() {
    return contents.count();
  }

  @Override
  public int maxDoc() {
    return contents.count();
  }

  @Override
  public @Nullable TermVectorsReader getTermVectorsReader() {
    return null;
  }

  @Override
  public @Nullable NormsProducer getNormsReader() {
    return null;
  }

  @Override
  public @Nullable PointsReader getPointsReader() {
    return null;
  }

  @Override
  public @Nullable KnnVectorsReader getVectorReader() {
    return null;
  }

  @Override
  public @Nullable Bits getLiveDocs() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getCoreCacheHelper() {
    return null;
  }

  @Override
  public @Nullable CacheHelper getReaderCacheHelper() {
    return null;
  }
}
