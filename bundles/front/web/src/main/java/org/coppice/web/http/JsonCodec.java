package org.coppice.web.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.time.Instant;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.coppice.api.Settings;
import org.coppice.api.corpus.Links;

/** Reads bodies, and writes records as JSON. Thread-safe. */
final class JsonCodec {
  /** A derivation is as deep as its sentence is long, and each level is an object and an array. */
  private static final int MAX_DEPTH = 4000;

  private final ObjectMapper mapper;

  JsonCodec() {
    SimpleModule values = new SimpleModule();
    write(values, Enum.class, value -> Settings.spelling(value.name()));
    write(values, Instant.class, Instant::toString);
    write(values, Settings.class, Settings::values);
    write(
        values,
        Links.class,
        links ->
            IntStream.range(0, links.size())
                .mapToObj(i -> new int[] {links.source(i), links.target(i)})
                .toList());
    values.addSerializer(Double.class, new Finite()).addSerializer(double.class, new Finite());
    JsonFactory factory =
        JsonFactory.builder()
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
            .build();
    mapper =
        JsonMapper.builder(factory)
            .addModule(values)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
  }

  private static <T> void write(SimpleModule module, Class<T> type, Function<T, Object> as) {
    module.addSerializer(
        type,
        new JsonSerializer<T>() {
          @Override
          public void serialize(T value, JsonGenerator out, SerializerProvider others)
              throws IOException {
            others.defaultSerializeValue(as.apply(value), out);
          }
        });
  }

  /** JSON has no NaN and no infinity. */
  private static final class Finite extends JsonSerializer<Double> {
    @Override
    public void serialize(Double value, JsonGenerator out, SerializerProvider others)
        throws IOException {
      if (Double.isFinite(value)) {
        out.writeNumber(value);
      } else {
        out.writeNull();
      }
    }
  }

  JsonNode read(String text) throws IOException {
    return mapper.readTree(text);
  }

  byte[] bytes(Object value) throws IOException {
    return mapper.writeValueAsBytes(value);
  }
}
