package com.example.web;

import dev.assetrelocator.Asset;
import dev.assetrelocator.AssetMode;
import dev.assetrelocator.AssetRule;
import dev.assetrelocator.runtime.AssetFile;
import dev.assetrelocator.runtime.ImageInfo;
import java.time.Duration;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.http.CacheControl;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves one page. All that the page needs is found by following its references. */
@SpringBootApplication
@RestController
@AssetRule(base = "META-INF/resources/assets")
public class Site implements WebMvcConfigurer {
  @Asset("index.html")
  @AssetRule(test = "*.html", use = "html", mode = AssetMode.SOURCE)
  @AssetRule(test = "sun.svg", mode = AssetMode.INLINE)
  static final String PAGE = AssetPaths.page();

  @Asset("target/sunset.jpg")
  @AssetRule(context = "target", use = "resize?widths=320,640")
  static final AssetFile PHOTO = AssetPaths.photo();

  public static void main(String[] args) {
    SpringApplication.run(Site.class, args);
  }

  @GetMapping(path = "/", produces = "text/html;charset=UTF-8")
  String page() {
    ImageInfo image = PHOTO.image().orElseThrow();
    return PAGE.replace("{{ photo }}", PHOTO.publicUrl())
        .replace("{{ srcset }}", image.srcset())
        .replace("{{ width }}", Integer.toString(image.width()))
        .replace("{{ height }}", Integer.toString(image.height()));
  }

  /** A name changes with its bytes, so a browser may keep each file for good. */
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/assets/**")
        .addResourceLocations("classpath:/META-INF/resources/assets/")
        .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable());
  }
}
