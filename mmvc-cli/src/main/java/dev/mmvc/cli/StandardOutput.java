package dev.mmvc.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Standard output, whose failures can be told from those of any other file. */
final class StandardOutput extends FilterOutputStream {
  /** The reader has seen enough, as {@code head} does. */
  static final class Closed extends IOException {
    private static final long serialVersionUID = 1;

    Closed(IOException cause) {
      super(cause);
    }
  }

  private final boolean pipe;

  /** Writing to a pipe fails only when its reader has gone. A file can fail on a full disk. */
  StandardOutput(OutputStream out, boolean pipe) {
    super(out);
    this.pipe = pipe;
  }

  static StandardOutput ofProcess() {
    FileOutputStream out = new FileOutputStream(FileDescriptor.out);
    try {
      out.getChannel().position();
      return new StandardOutput(out, false);
    } catch (IOException unseekable) {
      return new StandardOutput(out, true);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw pipe ? new Closed(e) : e;
    }
  }
}
