using System.Text;
using static Smc.Tests.Tables.Tables;

namespace Smc.Tests.Tables;

public class LimitTests
{
    [Fact]
    public void A_name_may_have_1000_characters()
    {
        Assert.Single(Pairs(new string('a', 1000) + ",b,1,1").Left);
        Refused(() => Pairs(new string('a', 1001) + ",b,1,1"), 1, 1, "limit of 1,000 characters");
    }

    [Fact]
    public void A_number_may_have_100_characters()
    {
        Assert.Equal("a b 1 1", Pairs("a,b,1,1." + new string('0', 98)).Describe());
        Refused(() => Pairs("a,b,1,1." + new string('0', 99)), 1, 7, "limit of 100 characters");
    }

    [Fact]
    public void A_side_may_have_100000_agents()
    {
        string text = string.Concat(Enumerable.Range(0, 100_000).Select(i => $"a{i},b,1,1\n"));
        Assert.Equal(100_000, Pairs(text).Left.Count);
        Refused(() => Pairs(text + "z,b,1,1"), 100_001, 1, "limit of 100,000 agents");
    }

    [Theory]
    [InlineData("", "x", "limits of 1,000 characters")]
    [InlineData("\"", "x\n", "never closed")]
    [InlineData("", ",", "limit of 100,000 agents")]
    [InlineData("", "\0", "zero byte")]
    public void An_endless_pipe_is_refused(string start, string repeated, string words)
    {
        byte[] piece = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(repeated, 4096)));
        using Pipe pipe = new(Enumerable.Repeat(piece, int.MaxValue).Prepend(Encoding.UTF8.GetBytes("a,b,1,1\n" + start)));
        Assert.Contains(words, Assert.Single(Problems(() => Instance.FromPairStream(pipe))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_endless_list_of_agents_is_refused_at_the_first_too_many()
    {
        using Pipe pipe = new(Enumerable.Range(0, int.MaxValue).Select(i => Encoding.UTF8.GetBytes($"a{i},b,1,1\n")));
        Refused(() => Instance.FromPairStream(pipe), 100_001, 1, "limit of 100,000 agents");
    }

    [Fact]
    public void A_matrix_of_too_many_cells_is_refused_before_any_is_stored()
    {
        string text = string.Concat(Enumerable.Range(0, 100_000).Select(j => $",b{j}"))
            + string.Concat(Enumerable.Range(0, 501).Select(i => $"\na{i},1"));
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refused(() => Matrices(text, ",b0\na0,1"), 502, 1, "limit of 50,000,000 pairs");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200_000_000);
    }

    [Fact]
    public void A_pipe_too_long_for_memory_is_read_through_a_temporary_file()
    {
        string note = new('n', 1000);
        IEnumerable<byte[]> rows =
            Enumerable.Range(0, 20_000).Select(i => $"a{i},b,{i},1,{note}\n").Prepend("s,p,u,v,note\n").Select(Encoding.UTF8.GetBytes);
        Instance<string, string> instance = Restated(stated => Instance.FromPairStream(new Pipe(rows), stated), options: null);
        Assert.Equal(19_999, instance.LeftValuations["a19999", "b"]);
    }
}
