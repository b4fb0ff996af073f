package com.google.gson.internal.extend.convert;

import com.google.gson.extend.FieldConverter;
import com.google.gson.extend.annotations.Convert;
import com.google.gson.extend.annotations.Convert.On;
import com.google.gson.internal.extend.error.Errors;
import com.google.gson.internal.extend.error.Fault;
import com.google.gson.internal.extend.error.Problem;
import com.google.gson.internal.extend.expression.Expression;
import com.google.gson.internal.extend.expression.ExpressionException;
import com.google.gson.internal.extend.expression.Expressions;
import com.google.gson.internal.extend.expression.Reach;
import com.google.gson.internal.extend.reflect.Types;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a field's {@link Convert}s or its registered converter declare, by part and direction. */
public final class Declarations {
  private final FieldSite site;
  private final Map<On, Convert> toJson = new EnumMap<>(On.class);
  private final Map<On, Convert> fromJson = new EnumMap<>(On.class);
  private final Map<On, Table> tables = new EnumMap<>(On.class);
  private @Nullable Converters converters;
  private final @Nullable FieldConverter<?, ?> registered;

  /** Whether a null that is read, and passed on, is the field's value whatever its adapter says. */
  public boolean nullStays;

  /** A registered converter takes the place of all annotations. */
  public Declarations(
      FieldSite site, List<Convert> annotations, @Nullable FieldConverter<?, ?> registered) {
    this.site = site;
    this.registered = registered;
    if (registered == null) {
      for (Convert convert : annotations) {
        add(convert);
      }
    }
  }

  private void add(Convert convert) {
    int both = count(convert.table()) + (convert.using() == FieldConverter.class ? 0 : 1);
    int writing = both + count(convert.toJsonExpression()) + count(convert.toJsonConvertor());
    int reading = both + count(convert.fromJsonExpression()) + count(convert.fromJsonConvertor());
    if (writing + reading == 0) {
      throw site.errors.model(
          Problem.MISPLACED, "@Convert has no expression and no converter or table");
    } else if (!convert.table().isEmpty() && convert.jsonType() != void.class) {
      throw site.errors.model(Problem.CONFLICT, "the table and jsonType both say what the JSON is");
    }
    claim(toJson, convert, writing, "writing");
    claim(fromJson, convert, reading, "reading");
  }

  private void claim(Map<On, Convert> direction, Convert convert, int count, String what) {
    if (count > 1 || (count == 1 && direction.put(convert.on(), convert) != null)) {
      String detail = "it has two conversions for " + what + " its " + convert.on();
      throw site.errors.model(Problem.CONFLICT, detail);
    }
  }

  private Converters converters() {
    if (converters == null) {
      converters = new Converters(site);
    }
    return converters;
  }

  private static int count(String attribute) {
    return attribute.isEmpty() ? 0 : 1;
  }

  /** Whether a table gives some value of this type the JSON null. */
  public boolean standsForNull(Type type) {
    Convert convert = toJson.get(On.VALUE);
    return convert != null
        && !convert.table().isEmpty()
        && Objects.requireNonNull(writing(On.VALUE, type)).keepsNull;
  }

  boolean writes(On on) {
    return registered != null ? on == On.VALUE : toJson.containsKey(on);
  }

  boolean writesParts() {
    return writes(On.ELEMENTS) || writes(On.KEYS);
  }

  public boolean writesAny() {
    return registered != null || !toJson.isEmpty();
  }

  boolean reads(On on) {
    return registered != null ? on == On.VALUE : fromJson.containsKey(on);
  }

  /** Whether a conversion gives a part of this type another form on writing. */
  boolean rewrites(On on, Type type) {
    Convert convert = toJson.get(on);
    if (convert == null || convert.toJsonExpression().isEmpty()) {
      return writes(on);
    }
    // With converted elements or keys, the whole value is given as JSON stands.
    boolean layered = on == On.VALUE && writesParts();
    Conversion conversion = expression(convert, false, layered ? Object.class : type);
    Type result = conversion.resultType();
    return !conversion.passesField()
        || result == null
        || Types.boxed(result) != Types.boxed(conversion.input);
  }

  /**
   * The types that the annotations say the JSON is read as. Those for writing come first, and win.
   */
  List<Type> jsonTypes() {
    List<Type> types = new ArrayList<>();
    addJsonTypes(toJson, types);
    addJsonTypes(fromJson, types);
    return types;
  }

  /** The map's own iterator would be three more classes to load at first use. */
  private static void addJsonTypes(Map<On, Convert> direction, List<Type> types) {
    for (On on : On.values()) {
      Convert convert = direction.get(on);
      if (convert != null) {
        types.add(convert.jsonType());
      }
    }
  }

  /**
   * The conversion for writing a part.
   *
   * @param type the type of the values that it is given; null if only the data tells
   */
  @Nullable Conversion writing(On on, @Nullable Type type) {
    Conversion conversion = compileWriting(on, type);
    if (conversion != null) {
      Reach.note("result", conversion.resultType(), conversion.errors.subject());
      for (Type jsonType : jsonTypes()) {
        Reach.note("result", jsonType, conversion.errors.subject());
      }
    }
    return conversion;
  }

  private @Nullable Conversion compileWriting(On on, @Nullable Type type) {
    if (registered != null) {
      return on == On.VALUE ? converters().toJson(registered, type, false) : null;
    }
    Convert convert = toJson.get(on);
    if (convert == null) {
      return null;
    } else if (!convert.table().isEmpty()) {
      Table table = new Table(site, convert, type == null ? site.type : type);
      tables.put(on, table);
      return table.writing();
    } else if (!convert.toJsonExpression().isEmpty()) {
      return expression(convert, false, type == null ? Object.class : type);
    } else if (!convert.toJsonConvertor().isEmpty()) {
      return converters().toJson(convert.toJsonConvertor(), type, convert.convertNull());
    }
    return converters().toJson(converters().using(convert), type, convert.convertNull());
  }

  /**
   * The conversion for reading a part. {@link #writing} comes first, as it tells a table its type.
   *
   * @param natural the type of the JSON as it stands, as far as that is known
   */
  @Nullable Conversion reading(On on, Class<?> natural) {
    if (registered != null) {
      return on == On.VALUE ? converters().fromJson(registered, null, false) : null;
    }
    Convert convert = fromJson.get(on);
    if (convert == null) {
      return null;
    } else if (!convert.table().isEmpty()) {
      return Objects.requireNonNull(tables.get(on)).reading();
    }
    Class<?> jsonType = convert.jsonType() == void.class ? null : Types.boxed(convert.jsonType());
    if (!convert.fromJsonExpression().isEmpty()) {
      Conversion conversion = expression(convert, true, jsonType == null ? natural : jsonType);
      conversion.keepsNull = nullStays && on == On.VALUE;
      return conversion;
    } else if (!convert.fromJsonConvertor().isEmpty()) {
      return converters().fromJson(convert.fromJsonConvertor(), jsonType, convert.convertNull());
    }
    return converters().fromJson(converters().using(convert), jsonType, convert.convertNull());
  }

  private Conversion expression(Convert convert, boolean reading, Type input) {
    String source = reading ? convert.fromJsonExpression() : convert.toJsonExpression();
    Errors errors =
        site.errors.with((reading ? "from" : "to") + "JsonExpression \"" + source + '"');
    Expression expression;
    try {
      expression = Expressions.compile(source, site.scope(input, reading), convert.dialect());
    } catch (ExpressionException e) {
      boolean noMvel =
          convert.dialect() == Convert.Dialect.MVEL
              && e.getCause() instanceof ReflectiveOperationException;
      Problem problem = noMvel ? Problem.MISSING_MVEL : Problem.BAD_EXPRESSION;
      throw errors.model(new Fault(problem, String.valueOf(e.getMessage()), e));
    }
    Conversion conversion = new Conversion(expression, errors, input, convert.convertNull());
    conversion.isForeign = convert.dialect() == Convert.Dialect.MVEL;
    return conversion;
  }
}
