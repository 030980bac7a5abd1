using System.Text;

namespace Smc.Tool.Tests.Generate;

public class GenerateTests : ToolTest
{
    private const string Cnf = "p cnf 3 4\n1 2 3 0\n1 -2 -3 0\n-1 2 -3 0\n-1 -2 3 0\n";

    private static readonly Formula Formula = Formula.ParseDimacs(Cnf);

    private static readonly Dictionary<string, Func<Instance<string, string>>> Library = new()
    {
        ["uniform"] = () => Families.Random(RandomFamily.Uniform, 10, 1),
        ["likert --size 3"] = () => Families.Random(RandomFamily.Likert, 3, 1),
        ["popular --seed -5"] = () => Families.Random(RandomFamily.Popular, 10, -5),
        ["opposed --size 1"] = () => Families.Random(RandomFamily.Opposed, 1, 1),
        ["Skewed"] = () => Families.Random(RandomFamily.Skewed, 10, 1),
        ["sparse --size 3000 --seed 7"] = () => Families.Random(RandomFamily.Sparse, 3000, 7),
        ["example1"] = () => Families.Example1().Instance,
        ["nonconvex"] = () => Families.NonConvex().Instance,
        ["two-by-two"] = () => Families.TwoByTwo().Instance,
        ["cyclic"] = () => Families.Cyclic().Instance,
        ["unstable-support --alpha 10/3"] = () => Families.UnstableSupport(new(10, 3)).Instance,
        ["gap --size 4 --alpha 8193/4096"] = () => Families.WelfareGap(4, new(8193, 4096)).Instance,
        ["support --size 5"] = () => Families.LargeSupport(5, 8).Instance,
        ["sat --cnf - --alpha 5/3 --size 4"] = () => Families.SatReduction(Formula, 4, new(5, 3)).Instance,
        ["epsilon-sat --cnf - --epsilon 1/70 --gamma 99"] = () => Families.EpsilonSatReduction(Formula, new(1, 70), 99).Instance,
    };

    public static TheoryData<string> Requests => [.. Library.Keys];

    [Theory]
    [MemberData(nameof(Requests))]
    public void The_pair_list_reads_back_as_the_librarys_instance(string request)
    {
        Instance<string, string> expected = Library[request]();
        Instance<string, string> actual = Instance.FromPairFile(Save(Generate(request).Exits().Output));

        Assert.Equal(expected.Pairs.ToHashSet(), actual.Pairs.ToHashSet());
        Assert.Equal(expected.ToString(), actual.ToString());
    }

    [Theory]
    [InlineData("example1", "0", 0)]
    [InlineData("nonconvex", "0", 1)]
    [InlineData("support", "0", 0)]
    [InlineData("gap --alpha 7/3", "0", 0)]
    [InlineData("sat --cnf - --alpha 8/5 --assignment 1,-2,-3", "0", 0)]
    [InlineData("epsilon-sat --cnf - --assignment -3,2,-1", "0.03", 0)]
    [InlineData("epsilon-sat --cnf - --assignment v,1,2,3,0", "0.029", 1)]
    public void The_witness_can_be_checked(string request, string epsilon, int verdict)
    {
        Assert.Empty(Generate(request, "--output", PathOf("market.csv"), "--witness", PathOf("plan.csv")).Exits().Output);
        Run("check", PathOf("market.csv"), "--matching", PathOf("plan.csv"), "--epsilon", epsilon).Exits(verdict);
    }

    [Theory]
    [InlineData("normal", "'normal' is not a family. Choose one of uniform,")]
    [InlineData("uniform --alpha 3", "--alpha does not apply to uniform, which takes --size, --seed.")]
    [InlineData("uniform --size 8000", "more than the limit of 50,000,000 pairs.\n")]
    [InlineData("uniform --size 0", "--size is '0'")]
    [InlineData("gap --alpha 1,5", "--alpha is '1,5'")]
    [InlineData("gap --alpha 1.5", "Alpha is 3/2, but it must be 2 or more.\n")]
    [InlineData("support --size 4", "must be odd")]
    [InlineData("example1 --witness -", "cannot both go to standard output")]
    [InlineData("sat", "give --cnf FILE")]
    [InlineData("sat --cnf missing.cnf", "There is no such file")]
    [InlineData("sat --cnf - --assignment 1,2,3", "give both --assignment and --witness")]
    public void A_bad_request_says_what_to_mend(string request, string message) => Generate(request).Refuses(message);

    [Theory]
    [InlineData("1,2,-3", "leaves clause 4 false")]
    [InlineData("1,2", "does not set variable 3")]
    [InlineData("1,2,-1", "sets variable 1 twice")]
    [InlineData("1,2,4", "'4', which is not a literal")]
    [InlineData("1,2,-", "'-', which is not a literal")]
    public void A_bad_assignment_writes_nothing(string assignment, string message)
    {
        Generate("sat --cnf -", "--assignment", assignment, "--output", PathOf("market.csv"), "--witness", PathOf("plan.csv")).Refuses(message);
        Assert.Empty(Directory.GetFiles(Folder));
    }

    [Fact]
    public void A_malformed_formula_is_located_and_never_overwritten()
    {
        string path = Save("p cnf 3 4\n1 2 x 0", "bad.cnf");

        Generate("sat", "--cnf", path).Refuses("bad.cnf: Line 2, column 5: 'x' is not a literal");
        Generate("sat", "--cnf", path, "--output", path).Refuses("also reads or writes that file");
    }

    private static Outcome Generate(string request, params string[] more) =>
        RunOn(Encoding.UTF8.GetBytes(Cnf), ["generate", .. request.Split(' '), .. more]);
}
