using System.Numerics;
using Smc.Solving;
using Smc.Solving.Programs.Equations;

namespace Smc.Tests.Programs;

public class SparseSystemTests
{
    [Fact]
    public void A_system_is_solved_exactly_unless_its_determinant_is_zero()
    {
        int singular = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            Random random = new(seed);
            int size = random.Next(7);
            int[][] matrix = [.. Enumerable.Range(0, size).Select(_ => random.GetItems<int>(seed % 2 == 0 ? [0, 0, 1, 1, -1] : [0, 1, -2, 3], size))];
            Rational[] expected = [.. matrix.Select(_ => new Rational(random.Next(-9, 9), random.Next(1, 9)))];
            Rational[] constants = [.. matrix.Select(row => row.Zip(expected).Aggregate(Rational.Zero, (sum, term) => sum + (term.First * term.Second)))];
            Rational[] untouched = [.. constants];
            singular += Determinant(matrix) == 0 ? 1 : 0;
            (int, int, Rational)[] entries = [.. matrix.SelectMany((row, i) => row.Select((value, j) => (i, j, (Rational)value)))];

            Assert.Equal(Determinant(matrix) == 0 ? null : expected, SparseSystem.Solve(entries, constants, Deadline.None));
            Assert.Equal(Determinant(matrix) == 0 ? null : expected, Lifting.Solve(entries, constants, Deadline.None));
            Assert.Equal(untouched, constants);
        }

        Assert.InRange(singular, 100, 700);
    }

    // Pivoting on the full first row and column would make the matrix dense, and the elimination cubic.
    [Fact]
    public void An_arrowhead_of_thousands_of_rows_stays_sparse()
    {
        const int size = 4000;
        IEnumerable<(int, int, Rational)> entries = Enumerable.Range(1, size - 1)
            .SelectMany(i => new (int, int, Rational)[] { (0, i, 1), (i, 0, 1), (i, i, 2) }).Append((0, 0, 1));

        Assert.Equal(
            Enumerable.Repeat(Rational.One, size), SparseSystem.Solve(entries, [size, .. Enumerable.Repeat((Rational)3, size - 1)], Deadline.None)!);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_knot_with_long_fractions_is_lifted_to_what_elimination_finds(int seed)
    {
        const int size = 60;
        Random random = new(seed);
        (int, int, Rational)[] entries = [.. Enumerable.Range(0, size).SelectMany(row => new[] { 0, 1, 7, 24 }
            .Select(step => (row, (row + step) % size, new Rational(random.Next(-99_999, 99_999), random.Next(1, 9)))))];
        Rational[] constants = [.. Enumerable.Range(0, size).Select(_ => new Rational(random.Next(-99, 99), 7))];

        Rational[] expected = new Factorisation<Rational>(entries, size, Deadline.None).Run().Solve(constants);

        Assert.True(expected[0].Denominator.GetBitLength() > 1000);
        Assert.Equal(expected, Lifting.Solve(entries, constants, Deadline.None));
        Assert.Equal(expected, SparseSystem.Solve(entries, constants, Deadline.None));
    }

    // The prime is 1 less than a power of 2, so these fractions have digits that look like a short integer's.
    [Theory]
    [InlineData(50)]
    [InlineData(61)]
    [InlineData(400)]
    public void A_power_of_two_is_lifted(int exponent)
    {
        BigInteger power = BigInteger.One << exponent;

        Assert.Equal([new Rational(1, power)], Lifting.Solve([(0, 0, power)], [1], Deadline.None)!);
    }

    [Fact]
    public void A_determinant_that_the_prime_divides_is_left_to_elimination()
    {
        Rational longPivot = new(BigInteger.Pow(3, 300), BigInteger.Pow(5, 200));
        (int, int, Rational)[] entries = [(0, 0, longPivot), (1, 1, (long)Residue.Prime)];

        Assert.Null(Lifting.Solve(entries, [1, 1], Deadline.None));
        Assert.Equal([1 / longPivot, new Rational(1, Residue.Prime)], SparseSystem.Solve(entries, [1, 1], Deadline.None)!);
    }

    [Fact]
    public void A_passed_deadline_stops_the_work() =>
        Assert.Throws<OperationCanceledException>(() => SparseSystem.Solve([(0, 0, 1)], [1], new Deadline(TimeSpan.Zero, default)));

    private static int Determinant(int[][] matrix) => matrix.Length == 0 ? 1 : matrix[0].Index().Where(entry => entry.Item != 0).Sum(entry =>
        (entry.Index % 2 == 0 ? 1 : -1) * entry.Item * Determinant(
            [.. matrix[1..].Select(row => (int[])[.. row[..entry.Index], .. row[(entry.Index + 1)..]])]));
}
