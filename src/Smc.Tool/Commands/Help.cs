using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Smc.Tool.Commands;

/// <summary>The root command, with a <c>--help</c> that groups a command's options and ends in examples.</summary>
internal static class Help
{
    private const int MostShortExamples = 3;

    private const string Files = """
        Files:
          Higher values are better, and rank 1 is best. Give ranks with --left-ranks, never as values.
          A pair list has four columns: left agent, right agent, the left's value, the right's value.
          A matrix has names along its top and down its side. Capacities have two columns: agent, capacity.
          'smc inspect' shows how any table was understood. To read it otherwise, state its layout with --left-columns.
          Each may be CSV, a workbook (book.xlsx, or book.xlsx#Sheet), or - for standard input.
        """;

    private const string ExitCodes = """
        Exit codes: 0 done, 1 check found the matching infeasible or unstable, 2 bad input or usage,
          3 OR-Tools could not be loaded or a fault in Smc, 130 Ctrl+C before there was a result.
        """;

    private static readonly (string Command, string Example)[] Examples =
    [
        ("solve", "smc solve --left-ranks form.csv --capacities seats.csv --seed 7 --output plan.xlsx --statements letters"),
        ("solve", "smc solve pairs.csv"),
        ("solve", "smc solve --left-values students.csv --right-values projects.csv --capacities seats.csv --goals placed"),
        ("solve", "smc solve pairs.xlsx --periods 4 --output plan.csv --report plan.html"),
        ("solve", "smc solve pairs.csv --epsilon 0.05 --time-limit 120 --draw 2024 --format json"),
        ("solve",
            "smc solve --left-ranks form.csv --left-columns \"id=Email;name=Name;choices=#4-#6;merit=Mark\" --right-seats even"),
        ("inspect", "smc inspect --left-ranks form.csv --capacities seats.csv"),
        ("inspect", "smc inspect --left-ranks form.csv --left-where day=mon --format json"),
        ("compare", "smc compare pairs.csv --periods 3"),
        ("check", "smc check pairs.csv --matching plan.xlsx"),
        ("check", "smc check pairs.csv --matching plan.json --as-solved"),
        ("check", "smc check pairs.csv --matching plan.csv --explain Ada Xi"),
        ("export", "smc export pairs.csv --model opt-stab --format lp --output model.lp"),
        ("generate", "smc generate uniform --size 50 --seed 7"),
        ("generate", "smc generate gap --size 10 --alpha 5 --witness plan.csv"),
        ("generate", "smc generate sat --cnf formula.cnf --alpha 7/4"),
    ];

    public static Command Root(string description, params Command[] commands)
    {
        // RootCommand would take its name from the assembly.
        HelpOption help = new();
        help.Action = new HelpWithExamples((SynchronousCommandLineAction)help.Action!);
        Command root = new("smc", description) { help, new VersionOption() };
        Array.ForEach(commands, root.Add);
        return root;
    }

    private sealed class HelpWithExamples(SynchronousCommandLineAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            (Command command, TextWriter output) =
                (parseResult.CommandResult.Command, parseResult.InvocationConfiguration.Output);
            bool showsAll = command is not InstanceCommand || AsksForAll(parseResult);
            if (command is InstanceCommand grouped)
            {
                GroupedHelp.Write(grouped, output, showsAll);
            }
            else
            {
                usual.Invoke(parseResult);
            }

            string[] examples = [.. Examples
                .Where(each => command.Name == "smc" || each.Command == command.Name)
                .Take(showsAll ? Examples.Length : MostShortExamples)
                .Select(each => "  " + each.Example)];
            if (examples.Length > 0)
            {
                output.WriteLine(string.Join('\n', [Files, "", "Examples:", .. examples, "", ExitCodes]));
            }

            return ExitCode.Done;
        }

        /// <summary>The help option takes no value, so the word after it is looked for among the tokens.</summary>
        private static bool AsksForAll(ParseResult parsed) => parsed.Tokens.Zip(parsed.Tokens.Skip(1))
            .Any(pair => pair.First.Value is "--help" or "-h" or "-?" && pair.Second.Value == "all");
    }
}
