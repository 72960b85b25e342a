package dev.lichen.internal.analysis.compare;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Finds the column of each field: by the user's word, by its name, or else by what it holds. */
final class Roles {
  private final ResultTable table;
  private final Map<Field, Integer> fields;

  private Roles(ResultTable table, ReadOptions reading) {
    this.table = table;
    this.fields = given(table, reading);
  }

  /** Returns the roles that the user has given. */
  static Map<Field, Integer> given(ResultTable table, ReadOptions reading) {
    Map<Field, Integer> fields = new EnumMap<>(Field.class);
    for (Field field : Field.values()) {
      reading.named(field.toString()).stream()
          .flatMapToInt(name -> table.find(name).stream())
          .findFirst()
          .ifPresent(column -> fields.put(field, column));
    }
    return fields;
  }

  static Map<Field, Integer> of(ResultTable table, ReadOptions reading) {
    Roles roles = new Roles(table, reading);
    roles.findByName();
    roles.findByForm();
    roles.findByContent();
    return roles.fields;
  }

  private void findByName() {
    for (Field field : Field.values()) {
      field
          .names()
          .flatMapToInt(name -> table.byName(name).stream())
          .filter(column -> !fields.containsValue(column))
          .findFirst()
          .ifPresent(column -> fields.putIfAbsent(field, column));
    }
    // Unless it is the fourth of the algorithms A, B, C and D.
    table.byName("D").stream()
        .filter(
            column ->
                !fields.containsValue(column)
                    && table.byName("C").isEmpty()
                    && table.isWhole(column))
        .forEach(column -> fields.putIfAbsent(Field.DIMENSION, column));
  }

  /** Of several columns that could be a field, none is taken. */
  private void findByForm() {
    for (Field field : Field.values()) {
      List<Integer> found = free(field::isCalled);
      boolean settled =
          (field == Field.BEST || field == Field.ERROR)
              ? fields.containsKey(Field.BEST)
                  || fields.containsKey(Field.ERROR)
                  || !free(Names::isScore).isEmpty()
              : fields.containsKey(field);
      if (found.size() == 1 && !settled) {
        fields.put(field, found.get(0));
      }
    }
  }

  private void findByContent() {
    Integer instances = fields.get(Field.INSTANCE);
    if (instances != null && !fields.containsKey(Field.PROBLEM) && holdsNames(instances)) {
      fields.remove(Field.INSTANCE);
      fields.put(Field.PROBLEM, instances);
    }
    List<Integer> free = free(name -> true);
    if (fields.containsKey(Field.PROBLEM)
        || fields.containsKey(Field.ALGORITHM)
        || free.size() < 2
        || !holdsNames(free.get(0))) {
      return;
    }
    int first = free.get(0);
    if (table.distinct(first).stream().filter(Names::isFunction).count() * 2
        > table.distinct(first).size()) {
      fields.put(Field.PROBLEM, first);
    } else if (table.header().get(first).matches("(?i)|unnamed: 0")) {
      Field field = free(Names::isFunction).isEmpty() ? Field.PROBLEM : Field.ALGORITHM;
      fields.put(field, first);
      table.notice("has an unnamed column of names, which are taken to be " + field + "s.");
    }
  }

  private boolean holdsNames(int column) {
    return !table.cells().isNumeric(column)
        && !table.distinct(column).isEmpty()
        && !table.namesStatistics(column)
        && table.distinct(column).stream().noneMatch(Names::isRun);
  }

  private List<Integer> free(Predicate<String> name) {
    return table
        .columns()
        .filter(column -> !fields.containsValue(column) && name.test(table.header().get(column)))
        .boxed()
        .toList();
  }
}
