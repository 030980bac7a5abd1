using Smc.Solving;
using Smc.Solving.Backend;

namespace Smc.Tests.Paper;

/// <summary>All the ε-stable matchings of an instance that meet some premises. A claim about every one of them is a bound on a maximum.</summary>
internal sealed record StableRegion(Instance<string, string> Instance, Rational Epsilon = default)
{
    private (double Lower, double Upper, (string, string)[] Edges)[] Premises { get; init; } = [];

    public StableRegion AtMost(double weight, params (string, string)[] edges) => this with { Premises = [.. Premises, (0, weight, edges)] };

    public StableRegion AtLeast(double weight, params (string, string)[] edges) =>
        this with { Premises = [.. Premises, (weight, double.PositiveInfinity, edges)] };

    /// <summary>The most that these edges can weigh together, or negative infinity if the region is empty.</summary>
    public double Most(params (string, string)[] edges) => Maximise(1, edges);

    public double Least(params (string, string)[] edges) => -Maximise(-1, edges);

    private double Maximise(double sign, (string, string)[] edges)
    {
        Core.ModelData model = Instance.Models.OptStabAt(Epsilon).Data;
        Dictionary<(string, string), int> weights = Instance.Pairs.Index().ToDictionary(pair => (pair.Item.Left, pair.Item.Right), pair => pair.Index);
        double[] objective = new double[model.VariableCount];
        Array.ForEach(edges, edge => objective[weights[edge]] = sign);
        using IProgram program = OrToolsBackend.Instance.CreateMixed(1e-9);
        program.Load(model with { Objective = objective }, Deadline.None);
        foreach ((double lower, double upper, (string, string)[] summed) in Premises)
        {
            program.AddRow(lower, upper, summed.Select(edge => (weights[edge], 1.0)));
        }

        ProgramResult result = program.Solve(new Deadline(TimeSpan.FromSeconds(40), default));
        Assert.Contains(result.Status, new[] { ProgramStatus.Optimal, ProgramStatus.Infeasible });
        return result.HasSolution ? Math.Round(result.Objective, 5) : double.NegativeInfinity;
    }
}
