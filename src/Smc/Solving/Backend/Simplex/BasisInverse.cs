using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Smc.Solving.Backend.Simplex;

/// <summary>
/// The inverse of a basis in product form: the row operations of an <see cref="Elimination"/>, its diagonal, and one eta
/// vector for each pivot since. A basic variable's place is the row of its pivot.
/// </summary>
/// <remarks>
/// A pivot in these programs moves a good part of the weights, so the etas are dense.
/// </remarks>
internal sealed class BasisInverse(Elimination elimination)
{
    /// <summary>After this many pivots, the etas cost more than a new elimination would.</summary>
    public const int MostEtas = 64;

    private readonly double[][] _etas = [.. Enumerable.Repeat(Array.Empty<double>(), MostEtas)];
    private readonly int[] _etaPlaces = new int[MostEtas];
    private readonly List<int> _touched = [];
    private double[] _reciprocals = [];
    private Vector128<double>[] _pairs = [];
    private int _size;

    public int Etas { get; private set; }

    /// <summary>Starts from the elimination, which has just found a pivot in each of this many rows.</summary>
    public void Reset(int size)
    {
        (_size, Etas) = (size, 0);
        Dense.Reset(ref _reciprocals, size);
        Dense.Reserve(ref _pairs, size);
        for (int row = 0; row < size; row++)
        {
            _reciprocals[row] = 1 / elimination.Diagonal[row];
        }
    }

    /// <summary>Multiplies two columns by the inverse, in place, for about the cost of one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] first, double[] second)
    {
        Span<Vector128<double>> pairs = _pairs.AsSpan(0, _size);
        for (int row = 0; row < pairs.Length; row++)
        {
            pairs[row] = Vector128.Create(first[row], second[row]);
        }

        elimination.Operations.Apply(pairs);
        for (int row = 0; row < pairs.Length; row++)
        {
            Vector128<double> pair = pairs[row] * Vector128.Create(_reciprocals[row]);
            (first[row], second[row]) = (pair[0], pair[1]);
        }

        for (int eta = 0; eta < Etas; eta++)
        {
            ApplyEta(eta, first, second);
        }
    }

    /// <summary>Writes one row of the inverse.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Row(int place, double[] row)
    {
        row.Vectors(_size).Clear();
        row[place] = 1;
        _touched.Clear();
        _touched.Add(place);
        for (int eta = Etas - 1; eta >= 0; eta--)
        {
            double sum = 0;
            foreach (int touched in _touched)
            {
                sum += _etas[eta][touched] * row[touched];
            }

            row[_etaPlaces[eta]] -= sum;
            if (sum != 0 && !_touched.Contains(_etaPlaces[eta]))
            {
                _touched.Add(_etaPlaces[eta]);
            }
        }

        SolveRow(row);
    }

    /// <summary>Multiplies a row by the inverse that the elimination gave, in place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SolveRow(double[] row)
    {
        Span<Vector<double>> entries = row.Vectors(_size);
        ReadOnlySpan<Vector<double>> reciprocals = _reciprocals.Vectors(_size);
        for (int index = 0; index < entries.Length; index++)
        {
            entries[index] *= reciprocals[index];
        }

        elimination.Operations.ApplyTransposed(row);
    }

    /// <summary>Gives a place to the variable whose solved column this is.</summary>
    public void Replace(int place, double[] column)
    {
        Dense.Reset(ref _etas[Etas], _size);
        Dense.Subtract(_etas[Etas], -1 / column[place], column, _size);
        _etas[Etas][place] = 1 - (1 / column[place]);
        _etaPlaces[Etas++] = place;
    }

    /// <summary>Takes back every replacement after this many.</summary>
    public void Keep(int etas) => Etas = etas;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyEta(int eta, double[] first, double[] second)
    {
        if (Math.Abs(first[_etaPlaces[eta]]) < Dense.Negligible)
        {
            if (Math.Abs(second[_etaPlaces[eta]]) >= Dense.Negligible)
            {
                Dense.Subtract(second, second[_etaPlaces[eta]], _etas[eta], _size);
            }

            return;
        }

        Vector<double> firstFactor = new(first[_etaPlaces[eta]]);
        Vector<double> secondFactor = new(second[_etaPlaces[eta]]);
        ReadOnlySpan<Vector<double>> etas = _etas[eta].Vectors(_size);
        Span<Vector<double>> firsts = first.Vectors(_size)[..etas.Length];
        Span<Vector<double>> seconds = second.Vectors(_size)[..etas.Length];
        for (int index = 0; index < etas.Length; index++)
        {
            firsts[index] -= firstFactor * etas[index];
            seconds[index] -= secondFactor * etas[index];
        }
    }
}
