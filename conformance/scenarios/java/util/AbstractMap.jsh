// scenario: a SimpleEntry changes its value, and not its source
var source = new AbstractMap.SimpleEntry<>("a", 1);
var entry = new AbstractMap.SimpleEntry<>(source);
entry.setValue(2); // => 1
entry.getKey(); // => "a"
entry.getValue(); // => 2
source; // => "a"=1

// scenario: a SimpleEntry may hold null
var entry = new AbstractMap.SimpleEntry<String, Integer>(null, 5);
entry.toString(); // => "null=5"
entry.hashCode(); // => 5
entry.equals(new AbstractMap.SimpleEntry<>(null, 5)); // => true
entry.equals(Map.entry("a", 5)); // => false
entry.equals("null=5"); // => false

// scenario: a SimpleImmutableEntry refuses a new value
var source = new AbstractMap.SimpleEntry<>("a", 1);
var entry = new AbstractMap.SimpleImmutableEntry<>(source);
entry.setValue(2); // throws UnsupportedOperationException
entry.getKey(); // => "a"
entry.getValue(); // => 1
source; // => "a"=1

// scenario: a SimpleImmutableEntry may hold null
var entry = new AbstractMap.SimpleImmutableEntry<String, Integer>(null, 5);
entry.toString(); // => "null=5"
entry.hashCode(); // => 5
entry.equals(new AbstractMap.SimpleEntry<>(null, 5)); // => true
entry.equals(Map.entry("a", 5)); // => false
entry.equals("null=5"); // => false
