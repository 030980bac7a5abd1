using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>A check's findings for a person to read.</summary>
internal static class FindingsTable
{
    private const int MostListed = 10;

    public static void Write(Findings findings, TextWriter writer)
    {
        TextTable.Write(writer, Rows(findings));
        WriteList(writer, "Over capacity", findings.Overloaded.Count, findings.Overloaded.Select(over =>
            $"The {Words.Of(over.Side)} agent {over.Agent} has a capacity of {over.Capacity}, "
                + $"and its weights add up to {Figures.Of(over.Load - over.Capacity, "about ")} more."));
        WriteBlocking(writer, "Blocking pairs", findings.Average);
        WriteBlocking(writer, "Blocking pairs by the worst seat", findings.Matching.Instance.Market.HasCapacities ? findings.Worst : null);
        if (findings.Explanation is { } explanation)
        {
            TextTable.Section(writer, explanation.Sentence);
        }
    }

    private static IEnumerable<string[]> Rows(Findings findings)
    {
        Matching<string, string> matching = findings.Matching;
        yield return ["Instance", Words.Size(matching.Instance)];
        string kind = matching.IsIntegral ? "integral" : "fractional";
        yield return ["Matching", $"{Figures.Count(matching.Pairs.Count, "pair")}, {kind}, welfare {Figures.Both(matching.Welfare)}"];
        yield return ["Feasible", matching.IsFeasible
            ? "Yes"
            : $"No: {Figures.Count(findings.Overloaded.Count, "agent")} over capacity, so it is not stable"];
        if (findings.Average is not { } average)
        {
            yield break;
        }

        yield return [findings.Epsilon.IsZero ? "Stable" : $"Stable at ε = {Figures.Of(findings.Epsilon)}", Verdict(average)];
        yield return ["Least ε", Figures.Share(average.LeastEpsilon)];
        if (findings.Worst is { } worst && matching.Instance.Market.HasCapacities)
        {
            yield return ["By the worst seat", $"{Verdict(worst)}; least ε {Figures.Share(worst.LeastEpsilon)}"];
        }

        foreach ((string name, OrdinalStability<string, string> result) in findings.Ordinal)
        {
            yield return [$"{char.ToUpperInvariant(name[0])}{name[1..]} stability", result.ToString()];
        }

        if (findings.Ordinal.Count == 0)
        {
            yield return ["Ordinal notions", "Strong, fractional and ex-post stability are not defined with capacities"];
        }

        yield return ["Efficiency ρ", (findings.Efficiency, findings.Optimum) switch
        {
            ({ } share, { Status: SolveStatus.Optimal } best) =>
                $"{Figures.Percent(share.AtMost)} of the optimum, {Figures.Both(Rational.Max(best.Welfare, matching.Welfare))}",
            ({ } share, { } best) =>
                $"From {Figures.Percent(share.AtLeast)} to {Figures.Percent(share.AtMost)}; the optimum is at most {Figures.Rounded(best.UpperBound)}",
            _ => "Defined for stable matchings only",
        }];
    }

    private static string Verdict(Findings.Stability stability) =>
        stability.BlockingCount == 0 ? "Yes" : $"No: {Figures.Count(stability.BlockingCount, "blocking pair")}";

    private static void WriteBlocking(TextWriter writer, string heading, Findings.Stability? stability) =>
        WriteList(writer, heading, stability?.BlockingCount ?? 0, stability?.Blocking.Select(pair => pair.Why.Sentence) ?? []);

    private static void WriteList(TextWriter writer, string heading, int count, IEnumerable<string> sentences)
    {
        if (count > 0)
        {
            TextTable.Section(writer, count > MostListed ? FormattableString.Invariant($"{heading} (the first {MostListed} of {count:N0})") : heading);
            TextTable.Write(writer, sentences.Take(MostListed).Select(sentence => new[] { sentence }), "  ");
        }
    }
}
