using System.Text.RegularExpressions;

namespace Smc.Reports.Outcomes;

/// <summary>Replaces an application's own agents with the text that shows them, so that no writer needs to be generic.</summary>
internal static partial class TextAgents
{
    /// <summary>The same market, with distinct names, and with its <see cref="ShownNames"/> as its agents.</summary>
    public static Instance<string, string> Of<TLeft, TRight>(Instance<TLeft, TRight> instance)
        where TLeft : notnull
        where TRight : notnull => ShownNames.Apply(new Instance<string, string>(
            Of(instance.LeftAgents, "left"), Of(instance.RightAgents, "right"), instance.Market, instance.MarketModels));

    /// <summary>
    /// The type of the first agent whose name is only what <see cref="object.ToString"/> gives when nobody has written one: the
    /// type's name, or the list of properties of a record or an anonymous type, which may stand inside a tuple's text. It is null
    /// if there is no such agent.
    /// </summary>
    public static Type? FirstUnnamedType<T>(Agents<T> agents)
        where T : notnull
    {
        foreach ((int index, T agent) in agents.Items.Index().Where(each => each.Item is not string))
        {
            string name = agents.NameAt(index);
            Type type = agent.GetType();
            if (name == type.ToString() || PropertyList().IsMatch(name))
            {
                return type;
            }
        }

        return null;
    }

    private static Agents<string> Of<T>(Agents<T> agents, string side)
        where T : notnull
    {
        string[] names = [.. Enumerable.Range(0, agents.Count).Select(agents.NameAt)];
        NumberNamesakes(names);
        return new Agents<string>(names, side) { Records = agents.Records };
    }

    /// <summary>Numbers the agents that share a name, in order. A number is skipped if it gives a name that is taken.</summary>
    private static void NumberNamesakes(string[] names)
    {
        HashSet<string> taken = [.. names];
        ILookup<string, int> agentsByName = Enumerable.Range(0, names.Length).ToLookup(agent => names[agent]);
        foreach (IGrouping<string, int> namesakes in agentsByName.Where(agents => agents.Count() > 1))
        {
            int number = 0;
            foreach (int agent in namesakes)
            {
                do
                {
                    number++;
                    names[agent] = FormattableString.Invariant($"{namesakes.Key} ({number})");
                }
                while (!taken.Add(names[agent]));
            }
        }
    }

    /// <summary>The start of the compiler's list of properties, as in <c>Student { Name = Ada }</c>, or an empty list.</summary>
    [GeneratedRegex(@"\{ (\w+ = |\})")]
    private static partial Regex PropertyList();
}
