package com.example.generators;

import com.example.library.Tour;
import com.google.auto.value.AutoValue;
import dev.assetrelocator.Asset;
import dev.assetrelocator.runtime.AssetFile;
import java.io.IOException;
import lombok.Value;

/** Computes a path from what Lombok generates, and keeps the file in what AutoValue generates. */
@Asset
public final class Main {
  @Value
  static class User {
    String language;
  }

  @AutoValue
  abstract static class Mail {
    abstract AssetFile template();
  }

  private Main() {}

  public static void main(String[] args) throws IOException {
    Mail mail =
        new AutoValue_Main_Mail(AssetPaths.file("mail/" + new User("de").getLanguage() + ".txt"));
    System.out.print(mail.template().readString());
    Tour.main(args);
  }
}
