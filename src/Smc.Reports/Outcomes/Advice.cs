using Smc.Core;
using Smc.Reports.Formats;
using Smc.Results.Explanations;
using Smc.Solving.Routing;

namespace Smc.Reports.Outcomes;

/// <summary>When minimums are missed or someone is not placed: who, whether that is proven, and what would help.</summary>
internal sealed class Advice(Answer answer)
{
    private const string NothingHelps =
        "Even without stability nothing does better, so neither sharing time, --epsilon nor --method max-welfare would help.";

    private static readonly TimeSpan ProbeTime = TimeSpan.FromSeconds(3);

    private readonly Solution<string, string> _solution = answer.Solution;
    private readonly Side _people = answer.People;

    /// <summary>
    /// What the goal counts is the total weight, which is the number placed only while nobody is placed in part.
    /// </summary>
    private string DoesMore => _people.Summary.Filled == _people.Summary.Placed ? "places more" : "fills more seats in all";

    private string Kind => VerdictWords.Searched(answer);

    /// <summary>
    /// The best that can be done without stability, so that the advice can say whether giving it up would help. Without
    /// stability a whole placement is as good as any plan, and the search for one needs no native code.
    /// </summary>
    private Solution<string, string> Probe => field ??= answer.Instance.Solve(new SolveOptions
    {
        Method = Method.MaxWelfare,
        Periods = 1,
        Goals = [Goal.Placed],
        MutualOnly = _solution.Options.MutualOnly,
        TimeLimit = ProbeTime,
    });

    public IEnumerable<string> Paragraphs()
    {
        if (_solution.Shortfall is { Total.Sign: > 0 } shortfall)
        {
            yield return Join([$"Below their minimum: {Cautions.BelowMinimum(_people)}.", .. OfMinimums(shortfall)]);
        }

        GoalResult? placed = _solution.Goals.Where(goal => goal.Goal == Goal.Placed).Cast<GoalResult?>().FirstOrDefault();
        SideSummary people = _people.Summary;
        if (people.Unplaced.Count > 0 || (placed is not null && people.Filled < people.Seats))
        {
            string[] partly =
                [.. people.Agents.Where(agent => agent.Load.Sign > 0 && agent.Load < agent.Capacity).Select(agent => agent.Name)];
            yield return Join([Names("Not placed", people.Unplaced), Names("Placed only in part", partly), .. OfPlacing(placed)]);
        }
    }

    private static string Join(IEnumerable<string> sentences) =>
        string.Join(' ', sentences.Where(sentence => sentence.Length > 0));

    /// <summary>Whether the bound leaves no room to place more. A wide --gap does not make it so.</summary>
    private static bool PlacesMost(Solution solution) => solution.Outcome.IsTight(solution.Outcome.Of(Goal.Placed));

    private string Names(string label, IReadOnlyList<string> names) =>
        names.Count == 0 ? "" : $"{label}: {Words.List(names.Select(_people.Noun.Mention))}.";

    private IEnumerable<string> OfMinimums(Shortfall shortfall)
    {
        yield return shortfall.IsUnavoidable ? $"It is proven that no {Kind} falls short by less."
            : shortfall.AtLeast > 0 ? $"It is proven that no {Kind} meets every minimum, but not that this one comes closest."
            : NotProven(_solution.Outcome.Minimums!, "close the gap");
        Shortfall free = answer.NeedsStability ? Probe.Shortfall!.Value : shortfall;
        if (free.Total >= shortfall.Total && free.IsUnavoidable)
        {
            yield return NothingHelps;
            yield return Unlisted() is { Length: > 0 } advice ? advice : "Lower a minimum, or allow more pairs.";
        }
        else if (answer.NeedsStability)
        {
            string reach = free.Total.IsZero ? "meets every minimum"
                : free.Total < shortfall.Total
                    ? $"falls short by {Figures.Amount(free.Total)} in place of {Figures.Amount(shortfall.Total)}"
                : "may do better";
            yield return Join([Loosening(), Unlisted(), $"--method max-welfare {reach}, but gives up stability."]);
        }
    }

    private IEnumerable<string> OfPlacing(GoalResult? goal)
    {
        (SideSummary people, SideSummary places) = (_people.Summary, _people.Other.Summary);
        HashSet<string?> fullGroups =
            [.. answer.Summary.Groups.Where(group => group.Load == group.Capacity).Select(group => group.Name)];
        if (places.Agents.All(place => place.Load == place.Capacity || fullGroups.Contains(place.Group)))
        {
            string full = places.Filled == places.Seats ? "full" : "full or in a full group";
            yield return $"Every {_people.Other.Noun.One} is {full}, so it is proven that no plan {DoesMore}, stable or not.";

            // If the seats were only assumed, another note says so, and how to give them.
            yield return new AssumedSeats(answer.Matching, _people).Note is null ? "Only more seats would help." : "";
            yield break;
        }

        string[] isolated = [.. Isolated()];
        if (isolated.Length > 0)
        {
            string who = isolated.Length == people.Unplaced.Count ? "them" : Words.List(isolated.Select(_people.Noun.Mention));
            yield return $"No {_people.Other.Noun.One} is open to {who}, so it is proven that no plan places them.";
        }

        if (people.Filled + isolated.Length >= people.Seats)
        {
            yield return Unlisted();
        }
        else if (goal is { } reached)
        {
            yield return Join([Proof(reached), .. Remedies(reached)]);
        }
        else
        {
            bool takesGoals = QuestionRules.Refusal(new Settings(_solution.Method, HasGoals: true), Words.Flags) is null;
            string method = takesGoals ? "" : "--method best-integral ";
            yield return Join([$"{method}--goals placed puts the number placed first.", Unlisted()]);
        }
    }

    private string Proof(GoalResult placed)
    {
        string given = _solution.Goals[0].Goal != Goal.Placed ? " without doing worse for an earlier goal"
            : _solution.Shortfall is not null ? " without doing worse for the minimums"
            : "";
        return PlacesMost(_solution) ? $"It is proven that no {Kind} {DoesMore}{given}."
            : placed.Bound < _people.Summary.Seats
                ? $"It is proven that no {Kind} places all in full{given}, but one may do better."
            : NotProven(_solution.Outcome.Of(Goal.Placed), "place more");
    }

    private IEnumerable<string> Remedies(GoalResult placed)
    {
        // A solve without stability is its own probe, unless another goal came before the number placed.
        Solution probe = answer.NeedsStability || _solution.Goals[0].Goal != Goal.Placed ? Probe : _solution;
        GoalResult free = probe.Goals[0];
        if (free.Value <= placed.Value && PlacesMost(probe))
        {
            yield return NothingHelps;
            yield return Unlisted() is { Length: > 0 } advice ? advice : "It takes more seats, or longer lists.";
        }
        else if (answer.NeedsStability)
        {
            string reach = free.Value > placed.Value
                ? $"places {new Figure(free.Value, _people.Summary.Seats)}"
                : "may place more";
            yield return Join([Loosening(), Unlisted(), $"--method max-welfare --goals placed {reach}, but gives up stability."]);
        }
    }

    /// <summary>Says that a lack may be avoidable, and names the flag that stopped its search if one did.</summary>
    private string NotProven(Achievement reached, string hope)
    {
        string remedy = reached.IsProven ? $": a smaller --gap may {hope}"
            : _solution.Status == SolveStatus.TimeLimit ? $": a longer --time-limit may {hope}"
            : "";
        return $"It is not proven that this is unavoidable{remedy}.";
    }

    private string Loosening()
    {
        string epsilon = _solution.Epsilon.IsZero ? "--epsilon 0.1" : "a larger --epsilon";
        string periods = answer.IsWhole ? "Sharing time (--periods 2)" : "Sharing time more finely (more --periods)";
        bool canShare = (answer.IsWhole || _solution.Periods is not null) && !answer.Market.HasGroups;
        return canShare
            ? $"{periods} or overlooking small gains ({epsilon}) may help."
            : $"Overlooking small gains ({epsilon}) may help.";
    }

    private string Unlisted() => (answer.Market.Terms.Left.RefusesUnlisted, answer.Market.Terms.Right.RefusesUnlisted) switch
    {
        (false, false) => _solution.Options.MutualOnly ? "Without --mutual-only more pairs would be allowed." : "",
        (bool left, bool right) =>
            $"--unlisted-last {(!right ? "left" : left ? "both" : "right")} allows partners who were not listed.",
    };

    /// <summary>The unplaced who are in no pair that a plan may use.</summary>
    private IEnumerable<string> Isolated()
    {
        Market usable = answer.Instance.UsableMarket.Usable(_solution.Options.MutualOnly);
        HashSet<int> rights = _people.IsLeft ? [] : [.. usable.Rights];
        return _people.Agents.Where((agent, index) => agent is { Load.IsZero: true, Capacity: > 0 }
            && (_people.IsLeft ? usable.FirstPair[index] == usable.FirstPair[index + 1] : !rights.Contains(index)))
            .Select(agent => agent.Name);
    }
}
