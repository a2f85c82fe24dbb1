// scenario: ArithmeticException shows what it was made with
new ArithmeticException().toString(); // => "java.lang.ArithmeticException"
new ArithmeticException("why").toString(); // => "java.lang.ArithmeticException: why"

// scenario: ArrayIndexOutOfBoundsException shows what it was made with
new ArrayIndexOutOfBoundsException().toString(); // => "java.lang.ArrayIndexOutOfBoundsException"
new ArrayIndexOutOfBoundsException("why").toString(); // => "java.lang.ArrayIndexOutOfBoundsException: why"
new ArrayIndexOutOfBoundsException(7).toString(); // => "java.lang.ArrayIndexOutOfBoundsException: Array index out of range: 7"

// scenario: ClassCastException shows what it was made with
new ClassCastException().toString(); // => "java.lang.ClassCastException"
new ClassCastException("why").toString(); // => "java.lang.ClassCastException: why"

// scenario: CloneNotSupportedException shows what it was made with
new CloneNotSupportedException().toString(); // => "java.lang.CloneNotSupportedException"
new CloneNotSupportedException("why").toString(); // => "java.lang.CloneNotSupportedException: why"

// scenario: Error shows what it was made with
new Error().toString(); // => "java.lang.Error"
new Error("why").toString(); // => "java.lang.Error: why"
new Error("why", new Error("cause")).getCause(); // => Error("cause")
new Error(new Error("cause")).toString(); // => "java.lang.Error: java.lang.Error: cause"

// scenario: Exception shows what it was made with
new Exception().toString(); // => "java.lang.Exception"
new Exception("why").toString(); // => "java.lang.Exception: why"
new Exception("why", new Error("cause")).getCause(); // => Error("cause")
new Exception(new Error("cause")).toString(); // => "java.lang.Exception: java.lang.Error: cause"

// scenario: IllegalArgumentException shows what it was made with
new IllegalArgumentException().toString(); // => "java.lang.IllegalArgumentException"
new IllegalArgumentException("why").toString(); // => "java.lang.IllegalArgumentException: why"
new IllegalArgumentException("why", new Error("cause")).getCause(); // => Error("cause")
new IllegalArgumentException(new Error("cause")).toString(); // => "java.lang.IllegalArgumentException: java.lang.Error: cause"

// scenario: IllegalMonitorStateException shows what it was made with
new IllegalMonitorStateException().toString(); // => "java.lang.IllegalMonitorStateException"
new IllegalMonitorStateException("why").toString(); // => "java.lang.IllegalMonitorStateException: why"

// scenario: IllegalStateException shows what it was made with
new IllegalStateException().toString(); // => "java.lang.IllegalStateException"
new IllegalStateException("why").toString(); // => "java.lang.IllegalStateException: why"
new IllegalStateException("why", new Error("cause")).getCause(); // => Error("cause")
new IllegalStateException(new Error("cause")).toString(); // => "java.lang.IllegalStateException: java.lang.Error: cause"

// scenario: IllegalThreadStateException shows what it was made with
new IllegalThreadStateException().toString(); // => "java.lang.IllegalThreadStateException"
new IllegalThreadStateException("why").toString(); // => "java.lang.IllegalThreadStateException: why"

// scenario: IndexOutOfBoundsException shows what it was made with
new IndexOutOfBoundsException().toString(); // => "java.lang.IndexOutOfBoundsException"
new IndexOutOfBoundsException("why").toString(); // => "java.lang.IndexOutOfBoundsException: why"
new IndexOutOfBoundsException(7).toString(); // => "java.lang.IndexOutOfBoundsException: Index out of range: 7"
new IndexOutOfBoundsException(1L << 40).toString(); // => "java.lang.IndexOutOfBoundsException: Index out of range: 1099511627776"

// scenario: InterruptedException shows what it was made with
new InterruptedException().toString(); // => "java.lang.InterruptedException"
new InterruptedException("why").toString(); // => "java.lang.InterruptedException: why"

// scenario: NegativeArraySizeException shows what it was made with
new NegativeArraySizeException().toString(); // => "java.lang.NegativeArraySizeException"
new NegativeArraySizeException("why").toString(); // => "java.lang.NegativeArraySizeException: why"

// scenario: NullPointerException shows what it was made with
new NullPointerException().toString(); // => "java.lang.NullPointerException"
new NullPointerException("why").toString(); // => "java.lang.NullPointerException: why"

// scenario: NumberFormatException shows what it was made with
new NumberFormatException().toString(); // => "java.lang.NumberFormatException"
new NumberFormatException("why").toString(); // => "java.lang.NumberFormatException: why"

// scenario: RuntimeException shows what it was made with
new RuntimeException().toString(); // => "java.lang.RuntimeException"
new RuntimeException("why").toString(); // => "java.lang.RuntimeException: why"
new RuntimeException("why", new Error("cause")).getCause(); // => Error("cause")
new RuntimeException(new Error("cause")).toString(); // => "java.lang.RuntimeException: java.lang.Error: cause"

// scenario: UnsupportedOperationException shows what it was made with
new UnsupportedOperationException().toString(); // => "java.lang.UnsupportedOperationException"
new UnsupportedOperationException("why").toString(); // => "java.lang.UnsupportedOperationException: why"
new UnsupportedOperationException("why", new Error("cause")).getCause(); // => Error("cause")
new UnsupportedOperationException(new Error("cause")).toString(); // => "java.lang.UnsupportedOperationException: java.lang.Error: cause"
