namespace Smc.Tool.Input;

/// <summary>A matching that was read from a file, with what else a result of ours can say of it.</summary>
internal sealed record Plan(Matching<string, string> Matching)
{
    /// <summary>The matching as <c>solve</c> wrote it in a workbook, before any edit.</summary>
    public Matching<string, string>? Original { get; init; }

    /// <summary>The ε that it was solved to.</summary>
    public Rational? Epsilon { get; init; }

    /// <summary>The rule that it was solved by.</summary>
    public SeatRule? Seats { get; init; }

    public bool IsWorkbook => Original is not null;

    /// <summary>The periods of a rota that was edited. Their average can be feasible although one of them is not.</summary>
    public IReadOnlyList<Matching<string, string>> Periods { get; init; } = [];
}
