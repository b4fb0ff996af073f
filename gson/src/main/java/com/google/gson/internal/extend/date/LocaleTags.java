package com.google.gson.internal.extend.date;

import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import java.util.Arrays;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the locale for a tag. The JDK takes any tag, and silently uses other names for it. */
final class LocaleTags {
  private LocaleTags() {}

  static Locale find(String tag) throws Fault {
    if (tag.equals("en")) {
      // The default, which spares most programs the list of locales.
      return Locale.ENGLISH;
    }
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag.replace('_', '-')).build();
      if (isKnown(locale)) {
        return locale;
      }
    } catch (IllformedLocaleException e) {
      throw unknown(tag, e);
    }
    throw unknown(tag, null);
  }

  /** Each subtag must be known, but not their combination: en-JP falls back to en. */
  private static boolean isKnown(Locale locale) {
    boolean language = false;
    boolean script = locale.getScript().isEmpty();
    boolean variant = locale.getVariant().isEmpty();
    String region = locale.getCountry();
    boolean country = region.isEmpty() || Arrays.asList(Locale.getISOCountries()).contains(region);
    for (Locale known : Locale.getAvailableLocales()) {
      language |= known.getLanguage().equals(locale.getLanguage());
      script |= known.getScript().equals(locale.getScript());
      variant |= known.getVariant().equalsIgnoreCase(locale.getVariant());
      country |= known.getCountry().equals(region);
    }
    return !locale.getLanguage().isEmpty() && language && script && variant && country;
  }

  private static Fault unknown(String tag, @Nullable Throwable cause) {
    return new Fault(
        Problem.BAD_DATE_PATTERN,
        "the locale \"" + tag + "\" is not a language tag that this JVM knows, such as en or de-CH",
        cause);
  }
}
