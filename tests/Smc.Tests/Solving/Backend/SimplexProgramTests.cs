using Smc.Solving;
using Smc.Solving.Backend;
using Smc.Solving.Backend.Simplex;

namespace Smc.Tests.Backend;

/// <summary>The tree's simplex method beside GLOP, on random programs that are sparse and degenerate.</summary>
public class SimplexProgramTests
{
    private const double Tolerance = 1e-6;

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_reaches_GLOPs_optimum_while_rows_and_columns_join_and_bounds_change(int seed)
    {
        using Twins twins = new(seed);
        for (int change = 0; change < 8; change++)
        {
            ProgramResult result = twins.Ours.Solve(Deadline.None);

            Assert.Equal(ProgramStatus.Optimal, result.Status);
            Assert.Equal(twins.Optimum(), result.Objective, Tolerance);
            Assert.Equal(result.Objective, twins.ValueOfFeasible(result.Values), Tolerance);
            Assert.Equal(result.Objective, twins.BoundFrom(result.Duals), Tolerance);
            twins.Grow(variables: 6, rows: 5);
            twins.SetUpper(twins.AnyVariable(), change % 2 == 0 ? 0 : 0.25);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_saved_basis_needs_no_pivot_and_any_other_is_mended(int seed)
    {
        using Twins twins = new(seed);
        twins.Ours.Solve(Deadline.None);
        SavedBasis saved = twins.Ours.Save();

        twins.Ours.Resume(new SavedBasis(
            [.. Enumerable.Range(0, twins.VariableCount / 2).Select(variable => new BasisEntry(variable, IsBasic: true, 1))],
            [.. Enumerable.Range(0, 4).Select(row => new BasisEntry(row, IsBasic: false, 0))]));
        ProgramResult mended = twins.Ours.Solve(Deadline.None);
        twins.Ours.Resume(saved);
        ProgramResult resumed = twins.Ours.Solve(Deadline.None);

        Assert.Equal(twins.Optimum(), mended.Objective, Tolerance);
        Assert.Equal(twins.Optimum(), resumed.Objective, Tolerance);
        Assert.Equal(0, resumed.Pivots);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void At_a_cutoff_it_stops_early_with_multipliers_that_prove_it(int seed)
    {
        using Twins whole = new(seed);
        using Twins stopped = new(seed);
        double cutoff = stopped.Ours.ObjectiveCutoff = 1.2 * whole.Optimum();

        ProgramResult result = stopped.Ours.Solve(Deadline.None);

        Assert.Equal(ProgramStatus.BelowObjectiveCutoff, result.Status);
        Assert.InRange(stopped.BoundFrom(result.Duals), whole.Optimum() - Tolerance, cutoff + Tolerance);
        Assert.True(result.Pivots < whole.Ours.Solve(Deadline.None).Pivots);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_probe_finds_at_most_the_true_loss_and_leaves_no_trace(int seed)
    {
        using Twins twins = new(seed);
        ProgramResult before = twins.Ours.Solve(Deadline.None);
        int[] used = [.. Enumerable.Range(0, twins.VariableCount).Where(variable => before.Values[variable] is > 0.01 and < 0.99)];

        double[] losses = [.. used.Select(variable => twins.Ours.Probe([new Bounds(variable, 0, 0)], rows: []).Loss)];
        ProgramResult after = twins.Ours.Solve(Deadline.None);

        Assert.Equal(0, after.Pivots);
        Assert.Equal(before.Objective, after.Objective, Tolerance);
        Assert.Contains(losses, loss => loss > Tolerance);
        foreach ((int variable, double loss) in used.Zip(losses))
        {
            twins.SetUpper(variable, 0);
            Assert.InRange(loss, -Tolerance, before.Objective - twins.Optimum() + Tolerance);
            twins.SetUpper(variable, 1);
        }
    }

    [Fact]
    public void A_program_without_a_solution_is_infeasible()
    {
        using SimplexProgram program = new();
        int[] variables = [program.AddVariable(1, upper: 1), program.AddVariable(2, upper: 1)];
        program.AddRow(2.5, double.PositiveInfinity, variables.Select(variable => (variable, 1.0)));

        Assert.Equal(ProgramStatus.Infeasible, program.Solve(Deadline.None).Status);
    }

    /// <summary>The same program on both solvers. Zero meets every row.</summary>
    private sealed class Twins : IDisposable
    {
        private readonly IProgram _glop = OrToolsBackend.Instance.CreateLinear();
        private readonly List<(double Cost, double Upper)> _variables = [];
        private readonly List<(double Lower, double Upper, Dictionary<int, double> Terms)> _rows = [];
        private readonly Random _random;

        public Twins(int seed)
        {
            _random = new Random(seed);
            Grow(variables: 20 * seed, rows: 30 * seed);
        }

        public SimplexProgram Ours { get; } = new();

        public int VariableCount => _variables.Count;

        private IProgram[] Both => [Ours, _glop];

        public int AnyVariable() => _random.Next(VariableCount);

        public void Grow(int variables, int rows)
        {
            for (int count = 0; count < variables; count++)
            {
                _variables.Add((_random.Next(-1, 6), Upper: 1));
                Array.ForEach(Both, program => program.AddVariable(_variables[^1].Cost, upper: 1));
                if (_rows.Count > 0)
                {
                    Set(_random.Next(_rows.Count), VariableCount - 1, coefficient: 1);
                }
            }

            for (int count = 0; count < rows; count++)
            {
                bool isFloor = _random.Next(3) == 0;
                _rows.Add(isFloor ? (0, double.PositiveInfinity, []) : (double.NegativeInfinity, 1, []));
                Array.ForEach(Both, program => program.AddRow(_rows[^1].Lower, _rows[^1].Upper));
                foreach (int variable in Enumerable.Range(0, 5).Select(_ => AnyVariable()).Distinct())
                {
                    Set(_rows.Count - 1, variable, isFloor ? _random.Next(-2, 5) / 2.0 : _random.Next(1, 4) / 2.0);
                }
            }
        }

        public void SetUpper(int variable, double upper)
        {
            _variables[variable] = _variables[variable] with { Upper = upper };
            Array.ForEach(Both, program => program.SetBounds(variable, 0, upper));
        }

        public double Optimum() => _glop.Solve(Deadline.None).Objective;

        public double ValueOfFeasible(double[] values)
        {
            Assert.All(_variables.Zip(values), item => Assert.InRange(item.Second, -Tolerance, item.First.Upper + Tolerance));
            Assert.All(_rows, row =>
                Assert.InRange(row.Terms.Sum(term => term.Value * values[term.Key]), row.Lower - Tolerance, row.Upper + Tolerance));
            return _variables.Zip(values, (variable, value) => variable.Cost * value).Sum();
        }

        /// <summary>Weak duality, with each multiplier cut to the sign that its row allows.</summary>
        public double BoundFrom(double[] duals)
        {
            double[] gains = [.. _variables.Select(variable => variable.Cost)];
            double bound = 0;
            foreach (((double lower, double upper, Dictionary<int, double> terms), double dual) in _rows.Zip(duals))
            {
                (double multiplier, double end) = double.IsFinite(upper) ? (Math.Max(0, dual), upper) : (Math.Min(0, dual), lower);
                bound += multiplier * end;
                terms.ToList().ForEach(term => gains[term.Key] -= multiplier * term.Value);
            }

            return bound + _variables.Zip(gains, (variable, gain) => Math.Max(0, gain) * variable.Upper).Sum();
        }

        public void Dispose() => Array.ForEach(Both, program => program.Dispose());

        private void Set(int row, int variable, double coefficient)
        {
            _rows[row].Terms.Add(variable, coefficient);
            Array.ForEach(Both, program => program.SetCoefficient(row, variable, coefficient));
        }
    }
}
