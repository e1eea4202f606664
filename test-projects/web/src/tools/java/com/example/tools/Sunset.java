package com.example.tools;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import javax.imageio.ImageIO;

/** Paints the example's photo, which in your project would lie in src/main/assets. */
final class Sunset {
  private Sunset() {}

  public static void main(String[] args) throws IOException {
    BufferedImage image = new BufferedImage(1280, 480, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < 480; y++) {
      for (int x = 0; x < 1280; x++) {
        boolean sun = Math.hypot(x - 900, y - 300) < 90;
        boolean hill = y > 360 + 40 * Math.sin(x / 130.0);
        int sky = Color.HSBtoRGB(0.72f + y / 1200f, 0.6f, 0.55f + y / 1100f);
        image.setRGB(x, y, hill ? 0x1d1b3a : sun ? 0xffe9a8 : sky);
      }
    }
    File file = new File(args[0]).getAbsoluteFile();
    file.getParentFile().mkdirs();
    ImageIO.write(image, "jpg", file);
  }
}
