package com.google.gson.extras.internal.strict;

import java.util.Locale;

/** Undoes {@link Locale#toString}. Gson loses empty parts, scripts and extensions. */
final class LocaleText {
  private LocaleText() {}

  /** Throws a runtime exception if what follows a {@code #} is ill-formed. */
  static Locale parse(String text) {
    int hash = text.indexOf('#');
    String base = hash < 0 ? text : text.substring(0, hash);
    String[] parts = (hash > 0 ? base.substring(0, hash - 1) : base).split("_", 3);
    Locale plain =
        new Locale(parts[0], parts.length > 1 ? parts[1] : "", parts.length > 2 ? parts[2] : "");
    // The constructor adds the extensions of ja_JP_JP and th_TH_TH by itself.
    if (hash < 0 || plain.toString().equals(text)) {
      return plain;
    }
    String rest = text.substring(hash + 1).replace('_', '-');
    Locale tail = new Locale.Builder().setLanguageTag("und-" + rest).build();
    Locale.Builder locale = new Locale.Builder().setLocale(plain).setScript(tail.getScript());
    for (char key : tail.getExtensionKeys()) {
      locale.setExtension(key, tail.getExtension(key));
    }
    return locale.build();
  }

  static boolean readsBack(Locale locale) {
    return parse(locale.toString()).equals(locale);
  }
}
