using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Smc.Solving.Backend;

/// <summary>
/// Restarts of the primal-dual hybrid gradient method, with Pock and Chambolle's diagonal step sizes and Halpern's pull
/// towards the start. Each works on a compact copy of the variables and rows that are near to mattering.
/// </summary>
internal sealed class PrimalDualSteps
{
    // A row that is slacker than this, or a variable that loses more than this times the balance, sits the restart out.
    private const double NearSlack = 0.1;
    private const double NearLoss = 0.3;

    // In a large market these take tens of megabytes, so each restart fills the same lists again.
    private readonly List<Primal> _primals = [];
    private readonly List<Dual> _duals = [];
    private readonly List<(int Variable, float Coefficient)> _terms = [];
    private float[] _gradient = [];
    private float[] _reflected = [];
    private double _balance;

    private Span<Primal> Primals => CollectionsMarshal.AsSpan(_primals);

    private Span<Dual> Duals => CollectionsMarshal.AsSpan(_duals);

    private Span<(int Variable, float Coefficient)> Terms => CollectionsMarshal.AsSpan(_terms);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Restart(ReadOnlySpan<FirstOrderVariable> variables, ReadOnlySpan<FirstOrderRow> rows, double balance)
    {
        _balance = balance;
        double[] gains = Gains(variables, rows);
        int[] places = new int[variables.Length];
        _primals.Clear();
        for (int index = 0; index < variables.Length; index++)
        {
            FirstOrderVariable variable = variables[index];
            bool matters = variable.Upper >= 0
                && (variable.Value > 0 || variable.Lower > 0 || gains[index] > -NearLoss * balance);
            places[index] = matters ? _primals.Count : -1;
            if (matters)
            {
                float value = (float)variable.Value;
                (float lower, float upper) = ((float)variable.Lower, (float)Math.Min(1, variable.Upper));
                _primals.Add(new Primal(index, (float)variable.Objective, lower, upper, value) { Now = value });
            }
        }

        CopyRowsThatMatter(rows, places);
        (_gradient, _reflected) = (new float[_primals.Count], new float[_primals.Count]);
        foreach (ref Primal primal in Primals)
        {
            primal.Step = (float)(0.9 / (balance * Math.Max(primal.Step, 1)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(int steps, Deadline deadline)
    {
        for (int row = 0, first = 0; row < _duals.Count; first = _duals[row++].End)
        {
            Charge(Terms[first.._duals[row].End], _duals[row].Now);
        }

        for (int step = 1; step <= steps; step++)
        {
            deadline.ThrowIfPassed();
            float pull = 1f / (step + 1);
            StepPrimals(pull);
            StepDuals(pull);
        }
    }

    /// <summary>Copies the point back, and returns how far the duals have moved for each unit that the primals have.</summary>
    public double Store(Span<FirstOrderVariable> variables, Span<FirstOrderRow> rows)
    {
        (double primalDistance, double dualDistance) = (0, 0);
        foreach (Primal primal in _primals)
        {
            variables[primal.Index].Value = primal.Feasible;
            primalDistance += (primal.Feasible - primal.Start) * (primal.Feasible - primal.Start) / (primal.Step * _balance);
        }

        foreach (Dual dual in _duals)
        {
            rows[dual.Index].Dual = dual.Feasible;
            dualDistance += (dual.Feasible - dual.Start) * (dual.Feasible - dual.Start) * _balance / dual.Step;
        }

        return Math.Sqrt(dualDistance / primalDistance);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Gains(ReadOnlySpan<FirstOrderVariable> variables, ReadOnlySpan<FirstOrderRow> rows)
    {
        double[] gains = new double[variables.Length];
        for (int index = 0; index < gains.Length; index++)
        {
            gains[index] = variables[index].Objective;
        }

        foreach (FirstOrderRow row in rows)
        {
            foreach ((int variable, float coefficient) in row.Dual == 0 ? [] : CollectionsMarshal.AsSpan(row.Terms))
            {
                gains[variable] -= row.Dual * coefficient;
            }
        }

        return gains;
    }

    /// <summary>
    /// Copies the rows that have a multiplier or are nearly tight, and adds up each variable's coefficients in its step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyRowsThatMatter(ReadOnlySpan<FirstOrderRow> rows, int[] places)
    {
        _duals.Clear();
        _terms.Clear();
        Span<Primal> primals = Primals;
        for (int index = 0; index < rows.Length; index++)
        {
            FirstOrderRow row = rows[index];
            (int first, float activity, float largest, float sum) = (_terms.Count, 0, 0, 0);
            foreach ((int variable, float coefficient) in CollectionsMarshal.AsSpan(row.Terms))
            {
                if (places[variable] is >= 0 and int place)
                {
                    _terms.Add((place, coefficient));
                    activity += coefficient * primals[place].Now;
                    (largest, sum) = (Math.Max(largest, Math.Abs(coefficient)), sum + Math.Abs(coefficient));
                }
            }

            if (row.Dual == 0 && double.IsInfinity(row.Upper) && activity - row.Lower >= NearSlack * largest)
            {
                _terms.RemoveRange(first, _terms.Count - first);
                continue;
            }

            // Each row counts as if it were divided by its largest coefficient.
            (largest, sum) = largest > 0 ? (largest, sum) : (1, 1);
            foreach ((int place, float coefficient) in Terms[first..])
            {
                primals[place].Step += Math.Abs(coefficient) / largest;
            }

            float step = (float)(_balance / (largest * sum));
            float start = (float)row.Dual;
            _duals.Add(new Dual(index, _terms.Count, (float)row.Lower, (float)row.Upper, step, start) { Now = start });
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepPrimals(float pull)
    {
        Span<Primal> primals = Primals;
        for (int place = 0; place < primals.Length; place++)
        {
            ref Primal primal = ref primals[place];
            float moved = primal.Now + (primal.Step * (primal.Objective - _gradient[place]));
            primal.Feasible = moved < primal.Lower ? primal.Lower : moved > primal.Upper ? primal.Upper : moved;
            float reflected = _reflected[place] = (2 * primal.Feasible) - primal.Now;
            primal.Now = reflected + (pull * (primal.Start - reflected));
            _gradient[place] = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void StepDuals(float pull)
    {
        float[] reflectedPrimals = _reflected;
        ReadOnlySpan<(int Variable, float Coefficient)> all = Terms;
        int first = 0;
        foreach (ref Dual dual in Duals)
        {
            ReadOnlySpan<(int Variable, float Coefficient)> terms = all[first..dual.End];
            float activity = 0;
            foreach ((int place, float coefficient) in terms)
            {
                activity += coefficient * reflectedPrimals[place];
            }

            float above = dual.Now + (dual.Step * (activity - dual.Upper));
            float below = dual.Now + (dual.Step * (activity - dual.Lower));
            dual.Feasible = above > 0 ? above : below < 0 ? below : 0;
            float reflected = (2 * dual.Feasible) - dual.Now;
            dual.Now = reflected + (pull * (dual.Start - reflected));
            Charge(terms, dual.Now);
            first = dual.End;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Charge(ReadOnlySpan<(int Variable, float Coefficient)> terms, float dual)
    {
        float[] gradient = _gradient;
        foreach ((int place, float coefficient) in dual == 0 ? [] : terms)
        {
            gradient[place] += dual * coefficient;
        }
    }

    /// <summary>
    /// A variable. <c>Now</c> is the iterate, which may be outside the bounds, and <c>Feasible</c> its last projection.
    /// </summary>
    private record struct Primal(int Index, float Objective, float Lower, float Upper, float Start)
    {
        public float Step;
        public float Now;
        public float Feasible;
    }

    /// <summary>A row's multiplier, likewise. Its terms run from the end of the row before to <c>End</c>.</summary>
    private record struct Dual(int Index, int End, float Lower, float Upper, float Step, float Start)
    {
        public float Now;
        public float Feasible;
    }
}
