namespace Smc.Tests.Oracle;

/// <summary>The true optimum of an <see cref="Allocation"/>, in fractions throughout. It shares no code with the solver.</summary>
internal sealed class ExactOracle(Allocation allocation)
{
    /// <summary>The best value of a goal among the answers that reach these values for the goals before it.</summary>
    public Rational Best(IReadOnlyList<Rational> earlier)
    {
        Goal?[] goals = allocation.Goals;
        Goal? goal = goals[earlier.Count];
        if (allocation.Periods is not null)
        {
            return Rotas.Where(point => earlier.Select((least, index) => allocation.ValueOf(goals[index], point) >= least).All(holds => holds))
                .Max(point => allocation.ValueOf(goal, point));
        }

        List<Linear> rows = [.. Matchings(), .. earlier.Select((least, index) => Expression(goals[index]).Plus(-least))];
        return Branch(Expression(goal), rows, best: null)!.Value;
    }

    // After the cells come a shortfall for each agent, and then the least utility of each side.
    private int VariableCount => allocation.CellCount + allocation.Agents.Count() + 2;

    private Linear Zero => new(new Rational[VariableCount]);

    /// <summary>Every stable matching in whole periods, by trying them all.</summary>
    private List<Rational[]> Rotas => field ??= [.. allocation.Cells
        .Aggregate((IEnumerable<Rational[]>)[new Rational[allocation.CellCount]], (points, cell) => points.SelectMany(point => Extend(point, cell)))
        .Where(point => !allocation.BlockingCells(point).Any())];

    private IEnumerable<Rational[]> Extend(Rational[] point, int cell)
    {
        int periods = allocation.Periods!.Value;
        Rational room = allocation.AgentsOf(cell).Min(agent =>
            allocation.CellsOf(agent).Where(allocation.IsOpen).Aggregate((Rational)allocation.OpenSeatsOf(agent), (rest, held) => rest - point[held]));
        IEnumerable<Rational> weights = allocation.IsOpen(cell)
            ? Enumerable.Range(0, periods + 1).Select(count => new Rational(count, periods)).Where(weight => weight <= room)
            : [allocation.IsPinned(cell) ? 1 : 0];
        return weights.Select(weight => (Rational[])[.. point[..cell], weight, .. point[(cell + 1)..]]);
    }

    /// <summary>Solves the program, and if a pair blocks, tries each way to stop it.</summary>
    private Rational? Branch(Linear objective, List<Linear> rows, Rational? best)
    {
        if (Tableau.Maximise(objective, rows) is not { } point || objective.At(point) <= best)
        {
            return best;
        }

        return allocation.BlockingCells(point).Take(1).ToArray() is [int cell]
            ? Remedies(cell).Aggregate(best, (found, row) => Branch(objective, [.. rows, row], found))
            : objective.At(point);
    }

    private IEnumerable<Linear> Remedies(int cell)
    {
        int[] agents = allocation.AgentsOf(cell);
        if (agents.All(agent => allocation.OpenSeatsOf(agent) > 1))
        {
            yield return Zero.Plus(cell, 1).Plus(-1);
        }

        foreach (int agent in agents)
        {
            int seats = allocation.OpenSeatsOf(agent);
            Rational wanted = (1 - allocation.Options.Epsilon) * allocation.ValueTo(agent, cell);
            if (!allocation.IsWorst || seats == 1)
            {
                yield return Over(agent, held => allocation.IsOpen(held) ? allocation.ValueTo(agent, held) : 0).Plus(-wanted * seats);
                continue;
            }

            // The worst seat is the largest, over the valuations t, of the sum of weight × min(valuation, t), less (c − 1)·t.
            foreach (Rational t in allocation.CellsOf(agent).Select(held => allocation.ValueTo(agent, held)).Where(t => t >= wanted).Distinct())
            {
                yield return Over(agent, held => allocation.IsOpen(held) ? Rational.Min(allocation.ValueTo(agent, held), t) : 0)
                    .Plus(-wanted - ((seats - 1) * t));
            }
        }
    }

    private IEnumerable<Linear> Matchings()
    {
        foreach (int cell in allocation.Cells.Where(cell => !allocation.IsOpen(cell) || allocation.AgentsOf(cell).Min(allocation.SeatsOf) > 1))
        {
            yield return Zero.Plus(cell, -1).Plus(allocation.IsOpen(cell) || allocation.IsPinned(cell) ? 1 : 0);
        }

        foreach (int cell in allocation.Cells.Where(allocation.IsPinned))
        {
            yield return Zero.Plus(cell, 1).Plus(-1);
        }

        foreach (int agent in allocation.Agents)
        {
            yield return Over(agent, _ => -1).Plus(allocation.SeatsOf(agent));
            if (allocation.Minimums[agent] > 0)
            {
                yield return Over(agent, _ => 1).Plus(allocation.CellCount + agent, 1).Plus(-allocation.Minimums[agent]);
            }
        }

        foreach (Goal goal in allocation.Options.Goals.Where(goal => goal is Goal.WorstLeft or Goal.WorstRight))
        {
            foreach (int agent in allocation.Members(goal))
            {
                yield return Over(agent, cell => allocation.ValueTo(agent, cell)).Plus(LeastOf(goal), -allocation.SeatsOf(agent));
            }
        }
    }

    private Linear Expression(Goal? goal) => goal switch
    {
        null => allocation.Agents.Aggregate(Zero, (sum, agent) => sum.Plus(allocation.CellCount + agent, -1)),
        Goal.WorstLeft or Goal.WorstRight => Zero.Plus(LeastOf(goal.Value), allocation.Members(goal.Value).Any() ? 1 : 0),
        _ => allocation.Cells.Aggregate(Zero, (sum, cell) => sum.Plus(cell, allocation.WorthOf(goal.Value, cell))),
    };

    private int LeastOf(Goal goal) => VariableCount - (goal == Goal.WorstLeft ? 1 : 2);

    private Linear Over(int agent, Func<int, Rational> worth) => allocation.CellsOf(agent).Aggregate(Zero, (sum, cell) => sum.Plus(cell, worth(cell)));
}
