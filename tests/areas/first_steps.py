ACCESS = {("engineer", "engineer"): "first_steps:new first_steps:describe programmes:start"}
