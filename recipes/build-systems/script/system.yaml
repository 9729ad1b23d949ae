description: The recipe's own "script" or "steps" do all the work.
