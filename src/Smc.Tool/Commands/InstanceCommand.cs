using System.CommandLine;
using Smc.Core;
using Smc.Reports.Outcomes;

namespace Smc.Tool.Commands;

/// <summary>A command that reads an instance and speaks of its agents. Its help lists the options under headings.</summary>
internal abstract class InstanceCommand(string name, string description) : Command(name, description)
{
    /// <summary>The command's own options. Those of <see cref="Input"/> are not among them.</summary>
    public IReadOnlyList<(string Title, Option[] Options)> Sections { get; private set; } = [];

    public InputFlags Input { get; } = new();

    protected Option<string> Sides { get; } = new("--sides")
    {
        HelpName = "LEFT,RIGHT",
        Description = "What to call one agent of each side, such as student,centre. Default: from the headers.",
    };

    protected void Define(params (string Title, Option[] Options)[] sections)
    {
        Sections = sections;
        Input.AddTo(this, [.. sections.SelectMany(section => section.Options)]);
    }

    /// <summary>The instance for people: with its <see cref="ShownNames"/> and the nouns of <c>--sides</c>.</summary>
    protected Instance<string, string> Named(Instance<string, string> instance, ParseResult parsed) =>
        ShownNames.Apply(WithNouns(instance, parsed));

    protected Instance<string, string> WithNouns(Instance<string, string> instance, ParseResult parsed) =>
        parsed.GetValue(Sides)?.Split(',', StringSplitOptions.TrimEntries) switch
        {
            null => instance,
            [{ Length: > 0 } left, { Length: > 0 } right] => instance.WithSideNames(left, right),
            _ => throw new UsageException(
                $"--sides is {UserText.Quote(parsed.GetValue(Sides)!)}, but must be two singular nouns, such as student,centre."),
        };
}
