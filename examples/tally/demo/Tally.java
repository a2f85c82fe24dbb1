package demo;

/** Keeps the sum and the count of the numbers that it is given. */
public class Tally {
  private int sum;
  private int count;

  public void add(int value) {
    sum += value;
    count++;
  }

  public int mean() {
    if (count == 0) throw new IllegalStateException("nothing was added");
    return sum / count;
  }

  @Override
  public String toString() {
    return sum + " in " + count;
  }
}
