namespace Smc.Generators.Diagnostics;

/// <summary>
/// The diagnostics that have a code fix, and the properties in which the analyzer hands it what it needs. Both assemblies
/// compile this.
/// </summary>
internal static class FixContract
{
    public const string NotPartial = "SMC001";
    public const string WrongLength = "SMC003";
    public const string RepeatedPair = "SMC005";
    public const string BadValuationMethod = "SMC009";
    public const string IntegerDivision = "SMC106";
    public const string NoQuestion = "SMC108";

    /// <summary>The C# that means the fraction where the division stands.</summary>
    public const string Fraction = nameof(Fraction);

    /// <summary>The position of the options among the call's arguments as written. It is absent if none are passed.</summary>
    public const string OptionsPosition = nameof(OptionsPosition);

    /// <summary>Present if the options that are passed set no property, as when they are null.</summary>
    public const string SetsNothing = nameof(SetsNothing);

    /// <summary>How many values the list should have.</summary>
    public const string Length = nameof(Length);

    /// <summary><c>Left</c> or <c>Right</c>: whose valuation method is at fault.</summary>
    public const string Side = nameof(Side);

    /// <summary>The type of the side that values, as C#.</summary>
    public const string AgentType = nameof(AgentType);

    /// <summary>The type of the side that is valued, as C#.</summary>
    public const string PartnerType = nameof(PartnerType);

    /// <summary>A free name for the method that is missing.</summary>
    public const string MethodName = nameof(MethodName);

    /// <summary>Present if the method's parameters are right but for their order.</summary>
    public const string IsReversed = nameof(IsReversed);

    /// <summary>Present if the method's parameters are right.</summary>
    public const string TakesAgents = nameof(TakesAgents);

    /// <summary>Present if the method's return type is right.</summary>
    public const string ReturnsNumber = nameof(ReturnsNumber);
}
