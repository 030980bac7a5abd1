using System.Text;
using Smc.CompilerServices;

namespace Smc.Generators.Tests.Storing;

/// <summary>Data in formats 2 and 3. Programs that hold such data must keep working, so it is never edited.</summary>
public sealed class StoredFormatTests
{
    private const string Sections = """
        left 2
        1 'Ada'
        1 'Ben'
        right 1
        2 'Xi'
        left-side 1
        values unlisted-accepted 'night nurse'
        right-side 1
        ranks unlisted-refused ''
        right-ranks 1
        2 unlisted-refused 3 1/2
        pinned 1
        0 0
        forbidden 1
        1 0
        minimums 3
        0
        0
        1
        groups 1
        2 'Dr Lee'
        members 1
        0

        """;

    private const string Columns = "AwAFAgIBAgICBAYFAAAAAAIAAAAAAgAEAgAAAAAAAAAIQAAAAAAAAAAAAgAE";

    private const string Expected = """
        Values False Ranks True
        'Ada' and 'Xi' get 1/2 and 3, ranks none and 1
        'Ada' takes 0 to 1
        'Ben' and 'Xi' get 2 and 0, ranks none and none
        'Ben' takes 0 to 1
        'Xi' takes 1 to 2
        Xi is in Dr Lee of 2
        'Ada' and 'Xi' are pinned
        'Ben' and 'Xi' are forbidden
        """;

    [Theory]
    [InlineData("pairs 2\n0 0 1/2 3\n1 0 2 0", "")]
    [InlineData("packed 0\n", Columns)]
    [InlineData("values 4\n0\n1/2\n2\n3\npacked 0\n", "AwAFAgIBAgIFAgIMDg==")]
    public void Each_layout_of_the_pairs_loads_with_every_term(string pairs, string columns)
    {
        byte[] data = [.. Encoding.UTF8.GetBytes(Sections + pairs), .. Convert.FromBase64String(columns)];

        Instance<int, int> stored = GeneratedInstance.Load<int, int>(format: 2, [0, 1], [0], data, null, null);

        Assert.Equal(Expected, Statement.Of(stored));
        Assert.Equal(("night nurse", null), (stored.LeftSideName, stored.RightSideName));
    }

    [Fact]
    public void Format_3_may_have_titles()
    {
        byte[] data = [.. "left 2\n1 '7'\n1 '8'\nright 1\n1 'Xi'\nleft-titles 2\n'Ada Ito'\n''\npairs 1\n0 0 1 1"u8];

        Instance<int, int> stored = GeneratedInstance.Load<int, int>(format: 3, [0, 1], [0], data, null, null);

        Assert.Equal(
            ("7", "Ada Ito", null, null), (stored.LeftName(0), stored.LeftTitle(0), stored.LeftTitle(1), stored.RightTitle(0)));
    }
}
