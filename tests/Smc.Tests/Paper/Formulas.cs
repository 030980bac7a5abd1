namespace Smc.Tests.Paper;

internal static class Formulas
{
    public static Formula Satisfiable { get; } = new([[1, 2, 3], [1, -2, -3], [-1, 2, -3], [-1, -2, 3]]);

    /// <summary>Five clauses on three fresh variables force p ∨ q. Four such blocks force x, ¬x ∨ z and ¬x ∨ ¬z.</summary>
    public static Formula Unsatisfiable { get; } = new([.. Force(1, 2, 4), .. Force(1, -2, 7), .. Force(-1, 3, 10), .. Force(-1, -3, 13)]);

    public static IEnumerable<bool[]> Assignments(Formula formula) =>
        Enumerable.Range(0, 1 << formula.VariableCount)
            .Select(bits => Enumerable.Range(0, formula.VariableCount).Select(i => (bits >> i) % 2 == 1).ToArray());

    public static Formula Random(int variables, int seed)
    {
        Random random = new(seed);
        int[] literals = [.. Enumerable.Range(1, variables).SelectMany(variable => new[] { variable, variable, -variable, -variable })];
        do
        {
            random.Shuffle(literals);
        }
        while (literals.Chunk(3).Any(clause => clause.Distinct().Count() < 3));
        return new Formula(literals.Chunk(3));
    }

    private static int[][] Force(int p, int q, int a)
    {
        (int b, int c) = (a + 1, a + 2);
        return [[p, -a, b], [q, -b, c], [q, a, -c], [a, b, c], [-a, -b, -c]];
    }
}
