using System.Numerics;

namespace Smc;

// Instances in which every pair has both valuations. Functions are asked on the caller's thread, pair by pair, left agent first.
internal sealed partial class InstanceAssembler<TLeft, TRight>
{
    public Instance<TLeft, TRight> BuildDense(Func<TLeft, TRight, Rational> leftValue, Func<TRight, TLeft, Rational> rightValue)
    {
        DenseRows rows = new(Left.Count, Right.Count, CountAllPairs());
        TRight[] rights = [.. Right.Items];
        for (int left = 0; left < Left.Count; left++)
        {
            AskRow(left, rights, leftValue, rightValue, rows);
            rows.EndRow();
        }

        return new(Left, Right, rows.Build(_builder));
    }

    /// <summary>The same instance as for functions that return <see cref="Rational"/>, without making one for each pair.</summary>
    public Instance<TLeft, TRight> BuildOfDoubles(Func<TLeft, TRight, double> leftValue, Func<TRight, TLeft, double> rightValue)
    {
        TRight[] rights = [.. Right.Items];
        return BuildOfRows(CountAllPairs(), (left, leftValues, rightValues) =>
        {
            TLeft agent = Left[left];
            for (int right = 0; right < rights.Length; right++)
            {
                leftValues[right] = leftValue(agent, rights[right]);
                rightValues[right] = rightValue(rights[right], agent);
            }
        });
    }

    /// <summary>Takes matrices of a type whose every value a double holds.</summary>
    public Instance<TLeft, TRight> BuildDense<T>(T[,] leftValuations, T[,] rightValuations)
        where T : struct, INumberBase<T>
    {
        CheckPairCount(leftValuations.LongLength);
        MatrixRows<T> matrices = new(leftValuations, rightValuations);
        return BuildOfRows(matrices.CountPairs(), matrices.Read);
    }

    private int CountAllPairs()
    {
        CheckPairCount((long)Left.Count * Right.Count);
        return Left.Count * Right.Count;
    }

    private void AskRow(
        int left, TRight[] rights, Func<TLeft, TRight, Rational> leftValue, Func<TRight, TLeft, Rational> rightValue, DenseRows rows)
    {
        TLeft agent = Left[left];
        int right = 0;
        bool byLeft = true;
        try
        {
            for (; right < rights.Length; right++)
            {
                byLeft = true;
                rows.LeftCodes[right] = Encode(leftValue(agent, rights[right]), left, right, byLeft);
                byLeft = false;
                rows.RightCodes[right] = Encode(rightValue(rights[right], agent), left, right, byLeft);
            }
        }
        catch (NotFiniteNumberException exception)
        {
            throw NotFinite(exception, left, right, byLeft);
        }
    }

    private Instance<TLeft, TRight> BuildOfRows(int mostPairs, Action<int, double[], double[]> readRow)
    {
        DenseRows rows = new(Left.Count, Right.Count, mostPairs);
        double[] leftValues = RoundedKeys.NewRow(Right.Count);
        double[] rightValues = RoundedKeys.NewRow(Right.Count);
        for (int left = 0; left < Left.Count; left++)
        {
            readRow(left, leftValues, rightValues);
            bool areAllShort = RoundedKeys.Write(leftValues, rows.LeftCodes) & RoundedKeys.Write(rightValues, rows.RightCodes);
            for (int right = 0; !areAllShort && right < Right.Count; right++)
            {
                EncodeIfUnknown(ref rows.LeftCodes[right], leftValues[right], left, right, byLeft: true);
                EncodeIfUnknown(ref rows.RightCodes[right], rightValues[right], left, right, byLeft: false);
            }

            rows.EndRow();
        }

        return new(Left, Right, rows.Build(_builder));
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
