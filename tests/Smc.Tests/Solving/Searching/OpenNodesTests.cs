using Smc.Solving;

namespace Smc.Tests.Searching;

public class OpenNodesTests
{
    private const long NodeBytes = 1000;

    [Fact]
    public void A_tree_that_outgrows_the_memory_is_finished_depth_first_with_a_true_bound()
    {
        const int Depth = 12;
        Random random = new(1);
        OpenNodes<Node> open = new(mostBytes: 50 * NodeBytes);
        List<Node> expected = [new Node(Bound: 1000, Level: 0)];
        open.Add(expected[0]);
        (int leaves, int most) = (0, 0);
        while (open.Take() is { } node)
        {
            Assert.True(expected.Remove(node));
            leaves += node.Level == Depth ? 1 : 0;
            for (int child = 0; child < 2 && node.Level < Depth; child++)
            {
                expected.Add(new Node(node.Bound - random.NextDouble(), node.Level + 1));
                open.Add(expected[^1]);
            }

            most = Math.Max(most, open.Count);
            Assert.Equal(expected.Select(other => other.Bound).Append(double.NegativeInfinity).Max(), open.Bound);
        }

        Assert.Equal(1 << Depth, leaves);
        Assert.InRange(most, 50, 50 + Depth);
    }

    private sealed record Node(double Bound, int Level) : IOpenNode
    {
        public long Bytes => NodeBytes;
    }
}
