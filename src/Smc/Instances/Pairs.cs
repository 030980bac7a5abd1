using System.Text.Json.Serialization;
using static System.Text.Json.Serialization.JsonIgnoreCondition;

namespace Smc;

// In JSON every member of a pair that can be an input is required, so that one that is missing or misspelt is never read as 0.

/// <summary>Two agents and what each gets from all of its time with the other.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="LeftValue">The left agent's valuation of the right agent.</param>
/// <param name="RightValue">The right agent's valuation of the left agent.</param>
public readonly record struct ValuedPair<TLeft, TRight>(
    [property: JsonRequired, JsonIgnore(Condition = Never)] TLeft Left,
    [property: JsonRequired, JsonIgnore(Condition = Never)] TRight Right,
    [property: JsonRequired, JsonIgnore(Condition = Never)] Rational LeftValue,
    [property: JsonRequired, JsonIgnore(Condition = Never)] Rational RightValue);

/// <summary>Two agents, one from each side.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
public readonly record struct Pair<TLeft, TRight>(
    [property: JsonRequired, JsonIgnore(Condition = Never)] TLeft Left,
    [property: JsonRequired, JsonIgnore(Condition = Never)] TRight Right);

/// <summary>Two agents and the share of time, or the probability, that they are together.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="Weight">The share.</param>
public readonly record struct WeightedPair<TLeft, TRight>(
    [property: JsonRequired, JsonIgnore(Condition = Never)] TLeft Left,
    [property: JsonRequired, JsonIgnore(Condition = Never)] TRight Right,
    [property: JsonRequired, JsonIgnore(Condition = Never)] Rational Weight);

/// <summary>Two agents who would both gain by leaving to be together full time.</summary>
/// <typeparam name="TLeft">The left agents.</typeparam>
/// <typeparam name="TRight">The right agents.</typeparam>
/// <param name="Left">The left agent.</param>
/// <param name="Right">The right agent.</param>
/// <param name="LeftUtility">What the left agent gets now, for one seat.</param>
/// <param name="LeftValue">What it would get from the right agent.</param>
/// <param name="RightUtility">What the right agent gets now, for one seat.</param>
/// <param name="RightValue">What it would get from the left agent.</param>
public readonly record struct BlockingPair<TLeft, TRight>(
    TLeft Left, TRight Right, Rational LeftUtility, Rational LeftValue, Rational RightUtility, Rational RightValue);
