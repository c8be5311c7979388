package dev.mmvc.parquet;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.xerial.snappy.Snappy;

/** Packs and unpacks pages. The library's own codecs go through Hadoop. */
final class Codecs implements CompressionCodecFactory {
  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return new BytesInputCompressor() {
      @Override
      public BytesInput compress(BytesInput page) throws IOException {
        return BytesInput.from(Snappy.compress(page.toInputStream().readAllBytes()));
      }

      @Override
      public CompressionCodecName getCodecName() {
        return CompressionCodecName.SNAPPY;
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        if (codec == CompressionCodecName.UNCOMPRESSED) return page;
        byte[] packed = new byte[Math.toIntExact(page.size())];
        page.toInputStream().readNBytes(packed, 0, packed.length);
        return BytesInput.from(
            switch (codec) {
              case SNAPPY -> Snappy.uncompress(packed);
              case ZSTD -> Zstd.decompress(packed, size);
              case GZIP -> new GZIPInputStream(new ByteArrayInputStream(packed)).readNBytes(size);
              default ->
                  throw new IOException(
                      "it is packed with " + codec + "; save it with snappy, zstd or gzip");
            });
      }

      @Override
      public void decompress(ByteBuffer packed, int packedSize, ByteBuffer page, int size)
          throws IOException {
        decompress(BytesInput.from(packed.slice(packed.position(), packedSize)), size)
            .toInputStream()
            .read(page);
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public void release() {}
}
