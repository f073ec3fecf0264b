package org.coppice.contracts;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.coppice.api.Work;
import org.coppice.api.command.Invocation;

/** A call with empty standard input. It throws away the output, and fails if that is closed. */
record ToyInvocation(Path folder, Work work, ToyServices services) implements Invocation {
  @Override
  public InputStream in() {
    return InputStream.nullInputStream();
  }

  @Override
  public PrintWriter out() {
    return new PrintWriter(outBytes(), false, StandardCharsets.UTF_8);
  }

  @Override
  public OutputStream outBytes() {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        throw new AssertionError("the command closed standard output, which the platform owns");
      }
    };
  }

  @Override
  public boolean inShell() {
    return false;
  }

  @Override
  public <S> S service(Class<S> kind) {
    return service(kind, "");
  }

  @Override
  public <S> S service(Class<S> kind, String name) {
    return services.get(kind, name);
  }
}
