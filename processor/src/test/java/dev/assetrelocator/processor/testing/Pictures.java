package dev.assetrelocator.processor.testing;

import com.google.common.primitives.Bytes;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;

/** Makes pictures whose left half is red, and whose right half is transparent or black. */
public final class Pictures {
  private Pictures() {}

  public static byte[] of(String format, int width, int height) throws IOException {
    BufferedImage image =
        new BufferedImage(
            width,
            height,
            format.equals("jpg") ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
    for (int i = 0; i < width / 2 * height; i++) {
      image.setRGB(i / height, i % height, 0xFFFF0000);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  /** A JPEG with an EXIF orientation. */
  public static byte[] jpeg(int width, int height, int orientation) throws IOException {
    byte[] plain = of("jpg", width, height);
    byte[] exif =
        HexFormat.of()
            .parseHex(
                "ffe10022457869660000"
                    + "4d4d002a00000008"
                    + "0001"
                    + "0112000300000001000"
                    + orientation
                    + "0000"
                    + "00000000");
    int afterJfif = 20;
    return Bytes.concat(
        Arrays.copyOf(plain, afterJfif), exif, Arrays.copyOfRange(plain, afterJfif, plain.length));
  }
}
