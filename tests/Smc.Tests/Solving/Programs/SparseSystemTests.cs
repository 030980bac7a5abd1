using Smc.Solving;
using Smc.Solving.Programs;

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

            Assert.Equal(
                Determinant(matrix) == 0 ? null : expected,
                SparseSystem.Solve(matrix.SelectMany((row, i) => row.Select((value, j) => (i, j, (Rational)value))), constants, Deadline.None));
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

    [Fact]
    public void A_passed_deadline_stops_the_work() =>
        Assert.Throws<OperationCanceledException>(() => SparseSystem.Solve([(0, 0, 1)], [1], new Deadline(TimeSpan.Zero, default)));

    private static int Determinant(int[][] matrix) => matrix.Length == 0 ? 1 : matrix[0].Index().Where(entry => entry.Item != 0).Sum(entry =>
        (entry.Index % 2 == 0 ? 1 : -1) * entry.Item * Determinant(
            [.. matrix[1..].Select(row => (int[])[.. row[..entry.Index], .. row[(entry.Index + 1)..]])]));
}
