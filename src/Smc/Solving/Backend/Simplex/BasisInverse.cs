using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Smc.Solving.Backend.Simplex;

/// <summary>The inverse of a basis matrix, in product form.</summary>
/// <remarks>
/// <para>
/// To multiply a column by the inverse (FTRAN), apply the row operations of an <see cref="Elimination"/>, divide by its
/// diagonal, and apply one <em>eta</em> for each simplex pivot since. To multiply a row by it (BTRAN), do the transposed
/// steps in the opposite order. A basic variable's <em>position</em> is the row in which its column was pivoted.
/// </para>
/// <para>
/// An eta is a vector e with a position p, and it changes a column x to x − x[p] · e. In these programs a pivot changes a
/// good part of the basic variables, so the etas are stored dense, and each costs O(n) in an FTRAN of n rows.
/// </para>
/// <para>
/// <b>Source.</b> Dantzig and Orchard-Hays, "The product form for the inverse in the simplex method" (1954).
/// </para>
/// </remarks>
internal sealed class BasisInverse(Elimination elimination)
{
    /// <summary>After this many pivots, the etas cost more than a new elimination would.</summary>
    public const int MostEtas = 64;

    private readonly double[][] _etas = [.. Enumerable.Repeat(Array.Empty<double>(), MostEtas)];
    private readonly int[] _etaPositions = new int[MostEtas];

    // The positions at which the row that BtranUnit is computing may be nonzero.
    private readonly List<int> _touched = [];
    private double[] _reciprocals = [];
    private Vector128<double>[] _pairs = [];
    private int _size;

    /// <summary>The number of pivots since the elimination.</summary>
    public int Etas { get; private set; }

    /// <summary>Starts from the elimination, which has just found a pivot in each of this many rows.</summary>
    public void Reset(int size)
    {
        _size = size;
        Etas = 0;
        Dense.Reset(ref _reciprocals, size);
        Dense.Reserve(ref _pairs, size);
        for (int row = 0; row < size; row++)
        {
            Debug.Assert(elimination.Diagonal[row] != 0, "The basis is not singular.");
            _reciprocals[row] = 1 / elimination.Diagonal[row];
        }
    }

    /// <summary>
    /// Multiplies two columns by the inverse, in place. Side by side in vectors, they cost about as much as one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Ftran(double[] first, double[] second)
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
            first[row] = pair[0];
            second[row] = pair[1];
        }

        for (int eta = 0; eta < Etas; eta++)
        {
            ApplyEta(eta, first, second);
        }
    }

    /// <summary>Writes the row of the inverse at a position, which is the BTRAN of a unit vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BtranUnit(int position, double[] row)
    {
        row.Vectors(_size).Clear();
        row[position] = 1;
        _touched.Clear();
        _touched.Add(position);
        for (int eta = Etas - 1; eta >= 0; eta--)
        {
            double sum = 0;
            foreach (int touched in _touched)
            {
                sum += _etas[eta][touched] * row[touched];
            }

            row[_etaPositions[eta]] -= sum;
            if (sum != 0 && !_touched.Contains(_etaPositions[eta]))
            {
                _touched.Add(_etaPositions[eta]);
            }
        }

        BtranWithoutEtas(row);
    }

    /// <summary>Multiplies a row, in place, by the inverse as it was at the elimination.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void BtranWithoutEtas(double[] row)
    {
        Span<Vector<double>> entries = row.Vectors(_size);
        ReadOnlySpan<Vector<double>> reciprocals = _reciprocals.Vectors(_size);
        for (int index = 0; index < entries.Length; index++)
        {
            entries[index] *= reciprocals[index];
        }

        elimination.Operations.ApplyTransposed(row);
    }

    /// <summary>
    /// Adds the eta of a pivot: the variable whose column, after <see cref="Ftran"/>, is this one takes the position.
    /// </summary>
    public void Replace(int position, double[] column)
    {
        Debug.Assert(Etas < MostEtas, "The basis is factorised again before the etas run out.");
        Dense.Reset(ref _etas[Etas], _size);
        Dense.Subtract(_etas[Etas], -1 / column[position], column, _size);
        _etas[Etas][position] = 1 - (1 / column[position]);
        _etaPositions[Etas] = position;
        Etas++;
    }

    /// <summary>Takes back the latest pivots, so that this many etas remain.</summary>
    public void TruncateEtas(int etas) => Etas = etas;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ApplyEta(int eta, double[] first, double[] second)
    {
        if (Math.Abs(first[_etaPositions[eta]]) < Dense.Negligible)
        {
            if (Math.Abs(second[_etaPositions[eta]]) >= Dense.Negligible)
            {
                Dense.Subtract(second, second[_etaPositions[eta]], _etas[eta], _size);
            }

            return;
        }

        Vector<double> firstFactor = new(first[_etaPositions[eta]]);
        Vector<double> secondFactor = new(second[_etaPositions[eta]]);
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
