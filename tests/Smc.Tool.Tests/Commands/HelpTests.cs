namespace Smc.Tool.Tests.Commands;

public class HelpTests : ToolTest
{
    [Fact]
    public void The_short_help_has_a_dozen_options_and_counts_the_rest()
    {
        Outcome brief = Run("solve", "--help").Exits();
        int all = OptionsIn(Run("solve", "--help", "all").Exits());
        Assert.Equal(12, OptionsIn(brief));
        brief.Prints("  --left-ranks ", "  --capacities ", $"'smc solve --help all' has {all - 12} more options.");
    }

    [Theory]
    [InlineData("check", "--matching")]
    [InlineData("export", "--model")]
    [InlineData("compare", "--periods")]
    public void The_short_help_of_another_command_has_its_own_options(string command, string option) =>
        Run(command, "--help").Exits().Prints($"  {option} ");

    private static int OptionsIn(Outcome help) =>
        help.Output.Split('\n').Count(line => line.StartsWith("  --", StringComparison.Ordinal));
}
