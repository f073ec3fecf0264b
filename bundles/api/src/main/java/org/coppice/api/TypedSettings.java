package org.coppice.api;

import java.lang.annotation.Annotation;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Converts the text of settings to the types of an annotation's elements. */
final class TypedSettings {
  private TypedSettings() {}

  static <A extends Annotation> A view(Class<A> type, Map<String, String> given) {
    Map<String, Object> values = new TreeMap<>();
    for (Method element : type.getDeclaredMethods()) {
      if (!Modifier.isAbstract(element.getModifiers())) {
        continue;
      }
      String key = Settings.keyOf(element.getName());
      String text = given.get(key);
      Object value =
          text == null ? element.getDefaultValue() : parse(key, text, element.getReturnType());
      if (value == null) {
        throw new UsageException("the setting " + key + " needs a value");
      }
      values.put(element.getName(), value);
    }
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "annotationType" -> type;
              case "toString" -> type.getSimpleName() + values;
              case "hashCode" -> System.identityHashCode(proxy);
              case "equals" -> proxy == arguments[0];
              default -> values.get(method.getName());
            };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static Object parse(String key, String text, Class<?> type) {
    if (type == String.class) {
      return text;
    }
    String value = text.strip();
    if (type == String[].class) {
      return Arrays.stream(value.replaceAll("^\\[|]$", "").split(",", -1))
          .map(String::strip)
          .filter(item -> !item.isEmpty())
          .toArray(String[]::new);
    }
    if (type == boolean.class) {
      return choose(key, value, new Object[] {true, false});
    }
    return type.isEnum() ? choose(key, value, type.getEnumConstants()) : number(key, value, type);
  }

  private static Object choose(String key, String value, Object[] choices) {
    List<String> names = Arrays.stream(choices).map(c -> Settings.spelling(c.toString())).toList();
    int index = names.indexOf(Settings.spelling(value));
    if (index < 0) {
      throw refusal(key, value, "one of " + String.join(", ", names));
    }
    return choices[index];
  }

  private static Object number(String key, String value, Class<?> type) {
    try {
      if (type == int.class) {
        return Integer.valueOf(value);
      }
      if (type == long.class) {
        return Long.valueOf(value);
      }
      if (type == double.class) {
        double number = Double.parseDouble(value);
        if (!Double.isFinite(number)) {
          throw refusal(key, value, "a finite number");
        }
        return number;
      }
    } catch (NumberFormatException e) {
      throw refusal(key, value, type == double.class ? "a number" : "a whole number");
    }
    throw new IllegalArgumentException("the setting " + key + " has the unsupported type " + type);
  }

  private static UsageException refusal(String key, String value, String expected) {
    return new UsageException(
        "the setting " + key + " must be " + expected + ", not '" + value + "'");
  }
}
