namespace Smc.Core;

/// <summary>
/// A linear or mixed-integer program as flat arrays, which nobody changes: maximise Objective · x, where
/// 0 ≤ x ≤ Upper and RowLower ≤ A x ≤ RowUpper. Row r of A is the terms FirstTerm[r] up to FirstTerm[r + 1].
/// </summary>
internal sealed record ModelData(
    double[] Objective,
    double[] Upper,
    bool[] IsInteger,
    double[] RowLower,
    double[] RowUpper,
    int[] FirstTerm,
    int[] TermVariables,
    double[] TermCoefficients)
{
    public int VariableCount => Objective.Length;

    public int RowCount => RowLower.Length;
}
