package org.coppice.table.lucene;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;

/** A directory that moves the files of an added index where Lucene would copy them. */
final class TakingDirectory extends MMapDirectory {
  private final boolean durable;

  /** Unless it is {@code durable}, it forces nothing to disk. */
  TakingDirectory(Path folder, boolean durable) throws IOException {
    super(folder, NoLockFactory.INSTANCE);
    this.durable = durable;
  }

  @Override
  public void copyFrom(Directory from, String source, String target, IOContext context)
      throws IOException {
    if (from instanceof FSDirectory files) {
      Files.move(files.getDirectory().resolve(source), getDirectory().resolve(target));
    } else {
      super.copyFrom(from, source, target, context);
    }
  }

  @Override
  public void sync(Collection<String> names) throws IOException {
    if (durable) {
      super.sync(names);
    }
  }

  @Override
  public void syncMetaData() throws IOException {
    if (durable) {
      super.syncMetaData();
    }
  }
}
