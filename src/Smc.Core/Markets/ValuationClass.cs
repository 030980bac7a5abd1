namespace Smc;

/// <summary>The special kinds of valuations that have algorithms or guarantees of their own.</summary>
[Flags]
public enum ValuationClass
{
    /// <summary>None of the special kinds.</summary>
    General = 0,

    /// <summary>Every valuation is 0 or 1. Binary valuations are also <see cref="Ternary"/>.</summary>
    Binary = 1,

    /// <summary>Every valuation is 0, 1 or one number α above 1.</summary>
    Ternary = 2,

    /// <summary>Every pair is worth the same to both of its agents.</summary>
    Symmetric = 4,
}
