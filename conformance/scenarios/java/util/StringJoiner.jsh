// scenario: parts are joined by the delimiter
var joiner = new StringJoiner(", ");
joiner.add("a").add(null).add(""); // => <"a, null, ">
joiner.length(); // => 9
joiner.toString(); // => "a, null, "

// scenario: the empty value stands until the first part
var joiner = new StringJoiner(",", "[", "]");
joiner.toString(); // => "[]"
joiner.setEmptyValue("none").length(); // => 4
joiner.add("").toString(); // => "[]"

// scenario: merge adds the other's parts as one
var joiner = new StringJoiner(",", "[", "]").add("a");
joiner.merge(new StringJoiner("-", "<", ">").add("b").add("c")); // => <"[a,b-c]">
joiner.merge(new StringJoiner("-").setEmptyValue("none")); // => <"[a,b-c]">
joiner.merge(joiner); // => <"[a,b-c,a,b-c]">

// scenario: null is refused by name
new StringJoiner(null); // throws NullPointerException: "The delimiter must not be null"
new StringJoiner(",", null, null); // throws NullPointerException: "The prefix must not be null"
new StringJoiner(",", "", null); // throws NullPointerException: "The suffix must not be null"
new StringJoiner(",").setEmptyValue(null); // throws NullPointerException: "The empty value must not be null"
