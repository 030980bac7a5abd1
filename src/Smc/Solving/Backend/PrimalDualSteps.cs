using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc.Solving.Backend;

/// <summary>
/// The iterations of the restarted primal-dual hybrid gradient method (PDHG), for a <see cref="FirstOrderProgram"/>.
/// </summary>
/// <remarks>
/// <para>
/// <b>Problem.</b> Maximise c·x with each x and each row of A·x between bounds, as a saddle point in x and the multipliers y.
/// </para>
/// <para>
/// <b>A step.</b> Each variable moves along its reduced cost c − Aᵀy, and is projected into its bounds. Each multiplier then
/// moves by its row's violation at the <em>reflected</em> point, which is twice the projected point less the old one. At step
/// k the new iterate is the reflected point, pulled by 1 / (k + 1) towards the <em>anchor</em>, which is the point of the
/// last restart. That pull is Halpern's iteration.
/// </para>
/// <para>
/// <b>Invariant.</b> The projected point, which is the one reported, keeps the variables' bounds and the multipliers' signs.
/// The rows are met only in the limit.
/// </para>
/// <para>
/// <b>Cost.</b> A step reads each coefficient at most twice, in single precision. A restart copies only the <em>active</em>
/// variables and rows, which are in use or nearly so, and the others keep their values until the next.
/// </para>
/// <para>
/// <b>Sources.</b> Lu and Yang, "Restarted Halpern PDHG for linear programming" (2024). For the step sizes, Pock and
/// Chambolle, "Diagonal preconditioning for first order primal-dual algorithms in convex optimization" (2011).
/// </para>
/// </remarks>
internal sealed class PrimalDualSteps
{
    // A ≥ row without a multiplier is inactive if its slack is at least NearSlack times its largest coefficient. A variable at 0
    // is inactive if its reduced cost is at most minus NearLoss times the primal weight.
    private const double NearSlack = 0.1;
    private const double NearLoss = 0.3;

    // In a large market these take tens of megabytes, so each restart fills the same lists again.
    private readonly List<Primal> _primals = [];
    private readonly List<Dual> _duals = [];
    private readonly List<(int Variable, float Coefficient)> _coefficients = [];

    // For each active variable, its item of Aᵀy and its reflected value.
    private float[] _columnPrices = [];
    private float[] _reflected = [];
    private double _primalWeight;

    private Span<Primal> Primals => CollectionsMarshal.AsSpan(_primals);

    private Span<Dual> Duals => CollectionsMarshal.AsSpan(_duals);

    private Span<(int Variable, float Coefficient)> Coefficients => CollectionsMarshal.AsSpan(_coefficients);

    /// <summary>
    /// Chooses the active variables and rows, sets their step sizes, and makes their present values the anchor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restart(ReadOnlySpan<FirstOrderVariable> variables, ReadOnlySpan<FirstOrderRow> rows, double primalWeight)
    {
        _primalWeight = primalWeight;
        double[] reducedCosts = ReducedCosts(variables, rows);
        int[] places = new int[variables.Length];
        _primals.Clear();
        for (int index = 0; index < variables.Length; index++)
        {
            FirstOrderVariable variable = variables[index];
            bool isActive = variable.Upper >= 0
                && (variable.Value > 0 || variable.Lower > 0 || reducedCosts[index] > -NearLoss * primalWeight);
            places[index] = isActive ? _primals.Count : -1;
            if (isActive)
            {
                float value = (float)variable.Value;
                float lower = (float)variable.Lower;
                float upper = (float)Math.Min(1, variable.Upper);
                _primals.Add(new Primal(index, (float)variable.Objective, lower, upper, value) { Iterate = value });
            }
        }

        CopyActiveRows(rows, places);
        _columnPrices = new float[_primals.Count];
        _reflected = new float[_primals.Count];
        foreach (ref Primal primal in Primals)
        {
            primal.Step = (float)(0.9 / (primalWeight * Math.Max(primal.Step, 1)));
        }
    }

    /// <summary>Makes this many steps from the anchor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int steps, Deadline deadline)
    {
        int first = 0;
        foreach (Dual dual in _duals)
        {
            AddRowPrices(Coefficients[first..dual.End], dual.Iterate);
            first = dual.End;
        }

        for (int step = 1; step <= steps; step++)
        {
            deadline.ThrowIfPassed();
            float anchorWeight = 1f / (step + 1);
            StepPrimals(anchorWeight);
            StepDuals(anchorWeight);
        }
    }

    /// <summary>
    /// Copies the projected point back, and returns how far the multipliers have moved from the anchor for each unit that the
    /// variables have.
    /// </summary>
    public double Store(Span<FirstOrderVariable> variables, Span<FirstOrderRow> rows)
    {
        double primalDistance = 0;
        double dualDistance = 0;
        foreach (Primal primal in _primals)
        {
            variables[primal.Index].Value = primal.Projected;
            float moved = primal.Projected - primal.Start;
            primalDistance += moved * moved / (primal.Step * _primalWeight);
        }

        foreach (Dual dual in _duals)
        {
            rows[dual.Index].Dual = dual.Projected;
            float moved = dual.Projected - dual.Start;
            dualDistance += moved * moved * _primalWeight / dual.Step;
        }

        return Math.Sqrt(dualDistance / primalDistance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] ReducedCosts(ReadOnlySpan<FirstOrderVariable> variables, ReadOnlySpan<FirstOrderRow> rows)
    {
        double[] reducedCosts = new double[variables.Length];
        for (int index = 0; index < reducedCosts.Length; index++)
        {
            reducedCosts[index] = variables[index].Objective;
        }

        foreach (FirstOrderRow row in rows)
        {
            foreach ((int variable, float coefficient) in row.Dual == 0 ? [] : CollectionsMarshal.AsSpan(row.Coefficients))
            {
                reducedCosts[variable] -= row.Dual * coefficient;
            }
        }

        return reducedCosts;
    }

    /// <summary>
    /// Copies the active rows. It also adds up the sizes of each variable's coefficients in that variable's <c>Step</c>,
    /// which <see cref="Restart"/> then turns into a step size.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyActiveRows(ReadOnlySpan<FirstOrderRow> rows, int[] places)
    {
        _duals.Clear();
        _coefficients.Clear();
        Span<Primal> primals = Primals;
        for (int index = 0; index < rows.Length; index++)
        {
            FirstOrderRow row = rows[index];
            int first = _coefficients.Count;
            float activity = 0;
            float largest = 0;
            float sum = 0;
            foreach ((int variable, float coefficient) in CollectionsMarshal.AsSpan(row.Coefficients))
            {
                if (places[variable] is >= 0 and int place)
                {
                    _coefficients.Add((place, coefficient));
                    activity += coefficient * primals[place].Iterate;
                    largest = Math.Max(largest, Math.Abs(coefficient));
                    sum += Math.Abs(coefficient);
                }
            }

            if (row.Dual == 0 && double.IsInfinity(row.Upper) && activity - row.Lower >= NearSlack * largest)
            {
                _coefficients.RemoveRange(first, _coefficients.Count - first);
                continue;
            }

            // Each row counts as if it were divided by its largest coefficient.
            bool isEmpty = !(largest > 0);
            largest = isEmpty ? 1 : largest;
            sum = isEmpty ? 1 : sum;
            foreach ((int place, float coefficient) in Coefficients[first..])
            {
                primals[place].Step += Math.Abs(coefficient) / largest;
            }

            float step = (float)(_primalWeight / (largest * sum));
            float start = (float)row.Dual;
            _duals.Add(new Dual(index, _coefficients.Count, (float)row.Lower, (float)row.Upper, step, start) { Iterate = start });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepPrimals(float anchorWeight)
    {
        Span<Primal> primals = Primals;
        for (int place = 0; place < primals.Length; place++)
        {
            ref Primal primal = ref primals[place];
            float moved = primal.Iterate + (primal.Step * (primal.Objective - _columnPrices[place]));
            primal.Projected = moved < primal.Lower ? primal.Lower : moved > primal.Upper ? primal.Upper : moved;
            float reflected = (2 * primal.Projected) - primal.Iterate;
            _reflected[place] = reflected;
            primal.Iterate = reflected + (anchorWeight * (primal.Start - reflected));
            _columnPrices[place] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepDuals(float anchorWeight)
    {
        float[] reflectedPrimals = _reflected;
        ReadOnlySpan<(int Variable, float Coefficient)> all = Coefficients;
        int first = 0;
        foreach (ref Dual dual in Duals)
        {
            ReadOnlySpan<(int Variable, float Coefficient)> coefficients = all[first..dual.End];
            float activity = 0;
            foreach ((int place, float coefficient) in coefficients)
            {
                activity += coefficient * reflectedPrimals[place];
            }

            // A multiplier is positive against the row's upper bound, negative against its lower bound, and otherwise 0.
            float above = dual.Iterate + (dual.Step * (activity - dual.Upper));
            float below = dual.Iterate + (dual.Step * (activity - dual.Lower));
            dual.Projected = above > 0 ? above : below < 0 ? below : 0;
            float reflected = (2 * dual.Projected) - dual.Iterate;
            dual.Iterate = reflected + (anchorWeight * (dual.Start - reflected));
            AddRowPrices(coefficients, dual.Iterate);
            first = dual.End;
        }
    }

    /// <summary>Adds a row times its multiplier to Aᵀy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddRowPrices(ReadOnlySpan<(int Variable, float Coefficient)> coefficients, float dual)
    {
        float[] columnPrices = _columnPrices;
        foreach ((int place, float coefficient) in dual == 0 ? [] : coefficients)
        {
            columnPrices[place] += dual * coefficient;
        }
    }

    /// <summary>
    /// An active variable. <c>Start</c> is its anchor, <c>Iterate</c> may be outside its bounds, and <c>Projected</c> is its
    /// latest value within them.
    /// </summary>
    private record struct Primal(int Index, float Objective, float Lower, float Upper, float Start)
    {
        public float Step;
        public float Iterate;
        public float Projected;
    }

    /// <summary>
    /// An active row's multiplier, with fields like those of <see cref="Primal"/>. The row's coefficients run from the
    /// <c>End</c> of the row before it to its own.
    /// </summary>
    private record struct Dual(int Index, int End, float Lower, float Upper, float Step, float Start)
    {
        public float Iterate;
        public float Projected;
    }
}
