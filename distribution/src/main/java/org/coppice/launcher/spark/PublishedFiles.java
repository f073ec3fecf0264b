package org.coppice.launcher.spark;

import java.io.InputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The driver's folder of shared values, as a task sees it. Executors stream a file from there when
 * they need it. {@code SparkContext.addFile} would leave copies on every machine until the
 * application ends, and a file is published at every mixing of the weights.
 *
 * @param address the folder's address on the file server that Spark's driver runs
 */
record PublishedFiles(String address, Set<String> withdrawn) implements Serializable {
  static PublishedFiles serve(JavaSparkContext spark, Path folder) {
    return new PublishedFiles(
        spark.env().rpcEnv().fileServer().addDirectory("/coppice", folder.toFile()), Set.of());
  }

  PublishedFiles without(String name) {
    Set<String> more = new HashSet<>(withdrawn);
    more.add(name);
    return new PublishedFiles(address, more);
  }

  InputStream open(String name) {
    return Channels.newInputStream(SparkEnv.get().rpcEnv().openChannel(address + "/" + name));
  }
}
