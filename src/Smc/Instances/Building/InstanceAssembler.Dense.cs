using System.Numerics;
using Smc.Core;

namespace Smc;

// Instances in which every pair has both valuations. Functions are asked on the caller's thread, pair by pair, left agent first.
internal sealed partial class InstanceAssembler<TLeft, TRight>
{
    // A thread pays for itself from about this many pairs. More than a few threads only wait for the memory.
    private const int PairsForAThread = 1 << 19;
    private const int MostThreads = 4;

    public Instance<TLeft, TRight> BuildDense(Func<TLeft, TRight, Rational> leftValue, Func<TRight, TLeft, Rational> rightValue)
    {
        TRight[] rights = [.. Right.Items];
        return BuildInOrder((left, row) => AskRow(left, rights, leftValue, rightValue, row));
    }

    /// <summary>
    /// The same instance as for functions that return <see cref="Rational"/>, without making one for each pair.
    /// </summary>
    public Instance<TLeft, TRight> BuildOfDoubles(Func<TLeft, TRight, double> leftValue, Func<TRight, TLeft, double> rightValue)
    {
        TRight[] rights = [.. Right.Items];
        return BuildInOrder((left, row) =>
        {
            (TLeft agent, double[] leftValues, double[] rightValues) = (Left[left], row.LeftValues, row.RightValues);
            for (int right = 0; right < rights.Length; right++)
            {
                leftValues[right] = leftValue(agent, rights[right]);
                rightValues[right] = rightValue(rights[right], agent);
            }

            EncodeValues(left, row);
        });
    }

    /// <summary>Takes matrices of a type whose every value a double holds.</summary>
    public Instance<TLeft, TRight> BuildDense<T>(T[,] leftValuations, T[,] rightValuations)
        where T : struct, INumberBase<T>
    {
        int threads = Math.Clamp(CountAllPairs() / PairsForAThread, 1, Math.Min(MostThreads, Environment.ProcessorCount));
        MatrixRows<T>[] readers = new MatrixRows<T>[threads];
        DenseRow[] rows = new DenseRow[threads];
        for (int thread = 0; thread < threads; thread++)
        {
            (readers[thread], rows[thread]) = (new(leftValuations, rightValuations), new(Right.Count));
        }

        int[] firstPair = new int[Left.Count + 1];
        ForEachLeft(threads, (thread, left) => firstPair[left + 1] = readers[thread].CountPairs(left));
        MarketBuilder.Accumulate(firstPair);

        DensePairs pairs = new(Right.Count, firstPair[^1]);
        bool[] isWritten = new bool[Left.Count];
        ForEachLeft(threads, (thread, left) =>
        {
            readers[thread].Read(left, rows[thread]);
            if (rows[thread].TryRound())
            {
                pairs.Write(firstPair[left], rows[thread]);
                isWritten[left] = true;
            }
        });

        // The other rows share the builder, and the first bad value must be the one that is reported.
        for (int left = 0; left < Left.Count; left++)
        {
            if (!isWritten[left])
            {
                readers[0].Read(left, rows[0]);
                EncodeValues(left, rows[0]);
                pairs.Write(firstPair[left], rows[0]);
            }
        }

        return new(Left, Right, pairs.Build(firstPair, _builder));
    }

    private int CountAllPairs()
    {
        CheckPairCount((long)Left.Count * Right.Count);
        return Left.Count * Right.Count;
    }

    /// <summary>Gives each thread a run of the left agents, and calls <paramref name="work"/>(thread, left).</summary>
    private void ForEachLeft(int threads, Action<int, int> work)
    {
        if (threads == 1)
        {
            Run(0);
        }
        else
        {
            Parallel.For(0, threads, Run);
        }

        void Run(int thread)
        {
            for (int left = Left.Count * thread / threads; left < Left.Count * (thread + 1) / threads; left++)
            {
                work(thread, left);
            }
        }
    }

    private Instance<TLeft, TRight> BuildInOrder(Action<int, DenseRow> encodeRow)
    {
        DensePairs pairs = new(Right.Count, CountAllPairs());
        DenseRow row = new(Right.Count);
        int[] firstPair = new int[Left.Count + 1];
        for (int left = 0; left < Left.Count; left++)
        {
            encodeRow(left, row);
            firstPair[left + 1] = pairs.Write(firstPair[left], row);
        }

        return new(Left, Right, pairs.Build(firstPair, _builder));
    }

    private void AskRow(
        int left,
        TRight[] rights,
        Func<TLeft, TRight, Rational> leftValue,
        Func<TRight, TLeft, Rational> rightValue,
        DenseRow row)
    {
        TLeft agent = Left[left];
        int right = 0;
        bool byLeft = true;
        try
        {
            for (; right < rights.Length; right++)
            {
                byLeft = true;
                row.LeftCodes[right] = Encode(leftValue(agent, rights[right]), left, right, byLeft);
                byLeft = false;
                row.RightCodes[right] = Encode(rightValue(rights[right], agent), left, right, byLeft);
            }
        }
        catch (NotFiniteNumberException exception)
        {
            throw NotFinite(exception, left, right, byLeft);
        }
    }

    private void EncodeValues(int left, DenseRow row)
    {
        if (row.TryRound())
        {
            return;
        }

        for (int right = 0; right < Right.Count; right++)
        {
            EncodeIfUnknown(ref row.LeftCodes[right], row.LeftValues[right], left, right, byLeft: true);
            EncodeIfUnknown(ref row.RightCodes[right], row.RightValues[right], left, right, byLeft: false);
        }
    }

    private void EncodeIfUnknown(ref double code, double value, int left, int right, bool byLeft)
    {
        try
        {
            code = double.IsNaN(code) ? Encode(value, left, right, byLeft) : code;
        }
        catch (NotFiniteNumberException exception)
        {
            throw NotFinite(exception, left, right, byLeft);
        }
    }

    private ArgumentException NotFinite(NotFiniteNumberException cause, int left, int right, bool byLeft) =>
        new($"{Subject(left, right, byLeft)} is not valid: {cause.Message}", cause);
}
