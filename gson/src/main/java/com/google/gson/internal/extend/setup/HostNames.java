package com.google.gson.internal.extend.setup;

import com.google.gson.JsonSyntaxException;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.util.regex.Pattern;

/** Tells a numeric address from a host name, which {@code InetAddress} would look up in DNS. */
public final class HostNames {
  private static final String PROPERTY = "gson.allowDnsInetAddress";

  /** The JDK looks up four groups as a name if one is above 255. */
  private static final String GROUP = "(?:25[0-5]|2[0-4][0-9]|[01]?[0-9]?[0-9])";

  /** The JDK parses or refuses whatever has only hexadecimal digits before its first colon. */
  private static final String V6 = "[0-9a-fA-F]*+:[0-9a-fA-F:.]*+(?:%[^\\]]++)?+";

  private static final Pattern NUMERIC =
      Pattern.compile(GROUP + "(?:\\." + GROUP + "){3}|" + V6 + "|\\[" + V6 + "\\]");

  private HostNames() {}

  /** Whether the text has the form of an IPv4 or IPv6 address, and so causes no look-up. */
  public static boolean isNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  /** Reads the text of an address. It must be numeric if the property is set and is not true. */
  public static String next(JsonReader in) throws IOException {
    String text = in.nextString();
    if (Boolean.parseBoolean(System.getProperty(PROPERTY, "true")) || isNumeric(text)) {
      return text;
    }
    throw new JsonSyntaxException(
        String.format(
            "Failed parsing '%s' as InetAddress; at path %s; to allow DNS addresses, set system"
                + " property %s to \"true\"",
            text, in.getPreviousPath(), PROPERTY));
  }
}
