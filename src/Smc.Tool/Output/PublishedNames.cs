using Smc.Core;

namespace Smc.Tool.Output;

/// <summary>Tells the user what a public report calls people, where that may be more than was meant to be published.</summary>
internal static class PublishedNames
{
    public static void Report(Instance<string, string> instance, string file, Terminal terminal)
    {
        Agents<string> people = instance.LeftAgents;
        if (people.HasTitles)
        {
            terminal.Tell($"{file} shows people by name. To show them by id alone, give --left-name with the header of the ids.");
        }

        string[] addresses = [.. people.Items.Concat(instance.RightAgents.Items).Where(shown => shown.Contains('@'))];
        if (addresses.Length > 0)
        {
            terminal.Warn($"{file} shows an address wherever no other name was read, such as {UserText.Quote(addresses[0])}.");
        }
    }
}
