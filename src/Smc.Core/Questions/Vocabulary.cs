namespace Smc.Core;

/// <summary>How a message names methods and settings. The tool has words of its own.</summary>
/// <param name="Periods">The setting of the periods.</param>
/// <param name="OnePeriod">That setting at 1.</param>
/// <param name="Goals">The setting of the goals.</param>
/// <param name="MethodName">How a method is asked for.</param>
/// <param name="RuleName">How a seat rule is asked for.</param>
internal sealed record Vocabulary(
    string Periods, string OnePeriod, string Goals, Func<Method, string> MethodName, Func<SeatRule, string> RuleName)
{
    public static Vocabulary Library { get; } =
        new("Periods", "Periods = 1", "Goals", method => $"Method.{method}", rule => $"Seats = SeatRule.{rule}");

    public string Of(Method method) => MethodName(method);

    public string Of(SeatRule rule) => RuleName(rule);
}
