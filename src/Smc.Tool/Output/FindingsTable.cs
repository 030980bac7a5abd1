using Smc.Core;
using Smc.Reports.Formats;
using Smc.Reports.Outcomes;
using Smc.Results.Explanations;

namespace Smc.Tool.Output;

/// <summary>A check's findings for a person to read.</summary>
internal static class FindingsTable
{
    private const int MostListed = 10;

    public static void Write(Findings findings, TextWriter writer)
    {
        TextTable.Write(writer, Rows(findings));
        WriteList(writer, "Moved by hand", findings.Moves.Count, findings.Moves.Select(move => move.Describe(findings.People)));
        WriteList(writer, "Why it is not feasible", findings.Faults.Count, findings.Faults.Select(fault => fault.Sentence));
        WriteBlocking(writer, "Blocking pairs", findings.Main);
        WriteBlocking(writer, "Blocking pairs by the worst seat", ShowsBothRules(findings) ? findings.Worst : null);
        foreach (string note in findings.Notes)
        {
            TextTable.Section(writer, note);
        }

        if (findings.Explanation is { } explanation)
        {
            TextTable.Section(writer, explanation.Sentence);
        }

        if (findings.Main is { } main)
        {
            TextTable.Section(writer, "For specialists (none of this changes the verdict)");
            TextTable.Write(writer, SpecialistRows(findings, main), "  ");
        }
    }

    private static IEnumerable<string[]> Rows(Findings findings)
    {
        Matching<string, string> matching = findings.Matching;
        yield return ["Instance", Words.Size(matching.Instance)];
        string kind = matching.IsIntegral ? "whole" : "fractional";
        string pairs = Prose.Count(matching.Pairs.Count, "pair");
        yield return ["Matching", $"{pairs}, {kind}, welfare {Figures.Both(matching.Welfare)}"];
        yield return ["Outcome", findings.Summary.ToString()];
        if (findings.Original is { } original)
        {
            string moved =
                $"{findings.People.Noun.Count(findings.Moves.Count)} moved; welfare was {Figures.Both(original.Welfare)}";
            yield return ["Edits", findings.Moves.Count > 0 ? moved : "Nobody's partners or shares have changed"];
        }

        yield return ["Feasible", findings.IsFeasible ? "Yes" : $"No: {Faults(findings.Faults)}, so it is not stable"];
        if (findings.Main is not { } main)
        {
            yield break;
        }

        string rule = !findings.Market.HasCapacities ? ""
            : $" by the {Words.Of(findings.Rule)} seat{(findings.IsStable && findings.Worst?.BlockingCount > 0 ? " only" : "")}";
        yield return [findings.Epsilon.IsZero ? "Stable" : $"Stable at ε = {Figures.Of(findings.Epsilon)}", Verdict(main, rule)];
        if (findings.Worst is { } worst && ShowsBothRules(findings))
        {
            yield return ["By the worst seat", Verdict(worst)];
        }
    }

    /// <summary>The measures from the literature, which come last because a coordinator needs none of them.</summary>
    private static IEnumerable<string[]> SpecialistRows(Findings findings, Findings.Stability main)
    {
        Matching<string, string> matching = findings.Matching;
        yield return ["Least ε", Figures.Share(main.LeastEpsilon)];
        if (findings.Worst is { } worst && ShowsBothRules(findings))
        {
            yield return ["Least ε by the worst seat", Figures.Share(worst.LeastEpsilon)];
        }

        foreach ((string name, OrdinalStability<string, string> result) in findings.Ordinal)
        {
            yield return [$"{char.ToUpperInvariant(name[0])}{name[1..]} stability", result.ToString()];
        }

        if (findings.Ordinal.Count == 0)
        {
            yield return ["Ordinal notions", "Strong, fractional and ex-post are not defined with capacities or groups"];
        }

        yield return ["Efficiency ρ", (findings.Efficiency, findings.Optimum) switch
        {
            ({ } share, { Status: SolveStatus.Optimal } best) =>
                $"{Figures.Percent(share.AtMost)} of the optimum, {Figures.Both(Rational.Max(best.Welfare, matching.Welfare))}",
            ({ } share, { } best) =>
                $"From {Figures.Percent(share.AtLeast)} to {Figures.Percent(share.AtMost)}; "
                + $"the optimum is at most {Figures.RoundedUp(best.Outcome.Welfare.Bound)}",
            _ => findings.IsStable ? "Not measured with minimums or groups" : "Defined for stable matchings only",
        }];
    }

    private static bool ShowsBothRules(Findings findings) => findings.Rule == SeatRule.Average && findings.Market.HasCapacities;

    private static string Faults(IReadOnlyList<Fault> faults) => faults.All(
        fault => fault is { Kind: Fault.OverCapacity, Period: null })
        ? $"{Prose.Count(faults.Count, "agent")} over capacity"
        : Prose.Count(faults.Count, "fault");

    private static string Verdict(Findings.Stability stability, string rule = "") => stability.BlockingCount == 0
        ? "Yes" + (rule.Length > 0 ? $",{rule}" : "")
        : $"No: {Prose.Count(stability.BlockingCount, "blocking pair")}{rule}"
            + (stability.NewCount > 0 ? $", {Figures.Amount(stability.NewCount)} caused by the edits" : "");

    private static void WriteBlocking(TextWriter writer, string heading, Findings.Stability? stability) =>
        WriteList(writer, heading, stability?.BlockingCount ?? 0, stability?.Blocking.Select(pair => pair.Why.Sentence) ?? []);

    private static void WriteList(TextWriter writer, string heading, int count, IEnumerable<string> sentences)
    {
        if (count > 0)
        {
            TextTable.Section(
                writer,
                count > MostListed ? FormattableString.Invariant($"{heading} (the first {MostListed} of {count:N0})") : heading);
            TextTable.Write(writer, sentences.Take(MostListed).Select(sentence => new[] { sentence }), "  ");
        }
    }
}
